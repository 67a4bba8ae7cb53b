import type { Provider } from '../declare/provider.ts';
import { INQUIRER, REQUEST, Scope } from '../declare/scope.ts';
import type { Token } from '../declare/token.ts';
import { orderBindings } from '../link/order.ts';
import { LoggerFactory } from '../logger/logger.ts';
import { DiscoveryService } from '../metadata/discovery-service.ts';
import { MetadataScanner } from '../metadata/metadata-scanner.ts';
import { Reflector } from '../metadata/reflector.ts';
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
    const services: [Token, unknown][] = [
      [Reflector, new Reflector()],
      [MetadataScanner, new MetadataScanner()],
      [LoggerFactory, container.loggers],
      [DiscoveryService, new DiscoveryService(container)],
      [LazyModuleLoader, new LazyModuleLoader(container)],
    ];
    for (const [provide, useValue] of services)
      this.add({ provide, useValue }).reentrant = provide === LazyModuleLoader;
  }

  /** Adds a provider that injects nothing. A test may override it like any other. */
  add(provider: Provider): Binding {
    const binding = this.#bind(this.#container.substitutions?.provider(provider) ?? provider);
    binding.module.providers.set(binding.token, binding);
    return binding;
  }

  find(module: ModuleNode, token: unknown): Binding | undefined {
    if (token !== ModuleRef) return module.registry.builtIns.providers.get(token);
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
    return this.find(module, ModuleRef)!.source as ModuleRef;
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
