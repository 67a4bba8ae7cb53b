import { isObject, type Abstract } from '../declare/token.ts';
import { TenonError } from '../errors/tenon-error.ts';
import type { Binding } from '../scan/binding.ts';

type Method = (...args: unknown[]) => unknown;

/**
 * Takes the place of an instance that cannot exist yet: the later member of a `forwardRef` cycle, or the
 * consumer that `INQUIRER` names. Once the instance exists, the holders' fields are pointed at it, and the
 * proxy forwards to it from wherever else it was kept.
 */
export class StandIn {
  readonly proxy: object;
  readonly #holders: unknown[] = [];
  readonly #methods = new WeakMap<Method, Method>();
  #real: object | undefined;
  #tookOver = false;

  constructor(binding: Binding) {
    const type = [binding.kind === 'class' && binding.source, binding.token].find(
      (value) => typeof value === 'function',
    );
    const shell: object = Object.create((type as Abstract | undefined)?.prototype ?? Object.prototype);
    const real = (key: PropertyKey): object => {
      if (this.#real) return this.#real;
      throw new TenonError(
        'not-ready',
        `${binding.name}.${String(key)} was used by a constructor that runs before ${binding.name} is built.`,
        `Keep ${binding.name} in a field, and use it in onModuleInit() or later.`,
      );
    };
    this.proxy = new Proxy(shell, {
      get: (_, key) => {
        // Logging it, awaiting it and asking for its class are harmless at any time.
        const harmless = key === 'constructor' || key === 'then' || typeof key === 'symbol';
        const value: unknown = Reflect.get(harmless ? (this.#real ?? shell) : real(key), key);
        return typeof value === 'function' && key !== 'constructor' ? this.#forward(value as Method) : value;
      },
      set: (_, key, value) => Reflect.set(real(key), key, value),
      deleteProperty: (_, key) => Reflect.deleteProperty(real(key), key),
      defineProperty: (_, key, descriptor) => Reflect.defineProperty(real(key), key, descriptor),
      has: (_, key) => key in (this.#real ?? shell),
      getPrototypeOf: () => Reflect.getPrototypeOf(this.#real ?? shell),
      ownKeys: () => Reflect.ownKeys(this.#real ?? shell),
      getOwnPropertyDescriptor: (_, key) => {
        const descriptor = Reflect.getOwnPropertyDescriptor(this.#real ?? shell, key);
        return descriptor && { ...descriptor, configurable: true };
      },
    });
  }

  heldBy(holder: unknown): void {
    this.#holders.push(holder);
  }

  /** Returns whether every holder now has the real instance, as opposed to keeping the proxy out of reach. */
  fill(real: unknown): boolean {
    if (isObject(real)) this.#real = real;
    return this.#holders.splice(0).filter((holder) => !this.#replaceIn(holder, real)).length === 0;
  }

  /** Makes the proxy the instance that everyone knows, so a method that returns `this` returns the proxy. */
  takeOver(): object {
    this.#tookOver = true;
    return this.proxy;
  }

  #replaceIn(holder: unknown, real: unknown): boolean {
    if (!isObject(holder)) return true;
    const fields = Reflect.ownKeys(holder).filter(
      (key) => Object.getOwnPropertyDescriptor(holder, key)!.value === this.proxy,
    );
    return fields.length > 0 && fields.every((key) => Reflect.set(holder, key, real));
  }

  /** Methods must run on the real instance, which alone has the `#private` members. */
  #forward(method: Method): Method {
    let forwarded = this.#methods.get(method);
    if (!forwarded) {
      forwarded = new Proxy(method, {
        apply: (_, self, args) => {
          const result: unknown = Reflect.apply(
            method,
            self === this.proxy ? (this.#real ?? self) : self,
            args,
          );
          return this.#tookOver && result === this.#real ? this.proxy : result;
        },
      });
      this.#methods.set(method, forwarded);
    }
    return forwarded;
  }
}
