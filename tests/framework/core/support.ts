import { createApplicationContext, Injectable, Module, WiringError } from 'tenon';
import type { ApplicationOptions, InjectableOptions, ModuleMetadata, Type } from 'tenon';
import { expect } from 'vitest';

const named = (name: string, base: Type = class {}): Type => ({ [name]: class extends base {} })[name];

export function moduleOf(name: string, metadata: ModuleMetadata = {}) {
  const type = named(name);
  Module(metadata)(type);
  return type;
}

/** A provider class that keeps its dependencies in `deps`. */
export function service(name: string, options: InjectableOptions = {}, methods: object = {}) {
  const type = named(
    name,
    class {
      deps;
      constructor(...deps) {
        this.deps = deps;
      }
    },
  );
  Object.assign(type.prototype, methods);
  Injectable({ inject: [], ...options })(type);
  return type;
}

/** Hooks that write `init Name` and `destroy Name` to a log. */
export const logging = (log: string[]) => ({
  async onModuleInit() {
    await tick();
    log.push(`init ${this.constructor.name}`);
  },
  onModuleDestroy() {
    log.push(`destroy ${this.constructor.name}`);
  },
});

export const start = (metadata: ModuleMetadata, options: ApplicationOptions = {}) =>
  createApplicationContext(moduleOf('App', metadata), { logger: false, ...options });

export async function problemsOf(metadata: ModuleMetadata) {
  const error = await start(metadata).catch((error) => error);
  expect(error).toBeInstanceOf(WiringError);
  return (error as WiringError).problems;
}

export const tick = () => new Promise((resume) => setTimeout(resume, 1));

export const failure = (code: string) => expect.objectContaining({ code });

export async function isCollected(reference: WeakRef<object>) {
  await tick();
  globalThis.gc!();
  return reference.deref() === undefined;
}
