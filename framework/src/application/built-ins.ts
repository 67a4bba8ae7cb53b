import { BUILT_IN } from '../declare/built-in.ts';
import type { Provider } from '../declare/provider.ts';
import { INQUIRER, REQUEST, Scope } from '../declare/scope.ts';
import type { Type } from '../declare/token.ts';
import { orderBindings } from '../link/order.ts';
import { LoggerFactory } from '../logger/logger.ts';
import type { Binding } from '../scan/binding.ts';
import type { ModuleNode } from '../scan/module-node.ts';
import { readProvider } from '../scan/read-provider.ts';
import type { Container } from './container.ts';
import { LazyModuleLoader } from './lazy-module-loader.ts';
import { ModuleRef } from './module-ref.ts';

/** What every module can inject without an import. */
export class BuiltIns {
  readonly #container: Container;
  readonly #refs = new WeakMap<ModuleNode, Binding>();
  readonly #modules = new WeakMap<ModuleRef, ModuleNode>();
  readonly request: Binding;
  readonly inquirer: Binding;

  constructor(container: Container) {
    this.#container = container;
    const nothing = (): undefined => undefined;
    // The injector gives these two their values.
    this.request = this.add({ provide: REQUEST, useFactory: nothing, scope: Scope.REQUEST });
    this.inquirer = this.add({ provide: INQUIRER, useFactory: nothing, scope: Scope.TRANSIENT });
    this.add({ provide: LoggerFactory, useValue: container.loggers });
    this.add({ provide: LazyModuleLoader, useValue: new LazyModuleLoader(container) }).reentrant = true;
  }

  /** Adds a provider that injects nothing. A test may override it like any other. */
  add(provider: Provider): Binding {
    const binding = this.#bind(this.#container.substitutions?.provider(provider) ?? provider);
    binding.module.providers.set(binding.token, binding);
    return binding;
  }

  find(module: ModuleNode, token: unknown): Binding | undefined {
    if (token === ModuleRef) return this.#refBinding(module);
    const known = module.registry.builtIns.providers.get(token);
    if (known || typeof token !== 'function' || !Object.hasOwn(token, BUILT_IN)) return known;
    return this.add({ provide: token, useValue: new (token as Type)(this.#container) });
  }

  #refBinding(module: ModuleNode): Binding {
    let ref = this.#refs.get(module);
    if (!ref) {
      ref = this.#bind({ provide: ModuleRef, useValue: new ModuleRef(this.#container, module) });
      ref.reentrant = true;
      this.#refs.set(module, ref);
      this.#modules.set(ref.source as ModuleRef, module);
    }
    return ref;
  }

  refOf(module: ModuleNode): ModuleRef {
    return this.#refBinding(module).source as ModuleRef;
  }

  moduleOf(ref: ModuleRef): ModuleNode | undefined {
    return this.#modules.get(ref);
  }

  #bind(provider: Provider): Binding {
    const binding = readProvider(this.#container.registry.builtIns, provider, 'built-in', []);
    orderBindings([binding], []);
    return binding;
  }
}
