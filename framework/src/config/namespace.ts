import type { ConfigFactory } from './register-as.ts';

const namespaces = new WeakMap<ConfigFactory, string | symbol>();

export function setNamespace(factory: ConfigFactory, namespace: string | symbol): void {
  namespaces.set(factory, namespace);
}

export function namespaceOf(factory: ConfigFactory): string | symbol | undefined {
  return namespaces.get(factory);
}

/** The token of a namespace: the `KEY` of its factory. */
export function getConfigToken(namespace: string | symbol): string {
  return `CONFIGURATION(${namespace.toString()})`;
}
