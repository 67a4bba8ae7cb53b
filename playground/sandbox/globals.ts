import { describeWebObjects, shortenHugeArrays } from './inspection.ts';

/**
 * What a worker has and Node has not. The frame's origin and policy are what keep code in; these are taken
 * away so that code cannot start threads, or end its own, behind the back of the run.
 */
const BROWSER_ONLY = [
  'postMessage',
  'close',
  'importScripts',
  'Worker',
  'XMLHttpRequest',
  'EventSource',
  'WebTransport',
  'WebSocketStream',
  'indexedDB',
  'caches',
];

export function defineGlobals(values: object): void {
  for (const [name, value] of Object.entries(values)) {
    Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });
  }
}

function WebSocket(): never {
  throw new Error('The playground has no network, so a WebSocket cannot be opened.');
}

/** Makes the worker's global scope look like Node's, in what does not depend on the run. */
export function resembleNode(): void {
  for (let scope: object | null = globalThis; scope; scope = Object.getPrototypeOf(scope)) {
    for (const name of BROWSER_ONLY) Reflect.deleteProperty(scope, name);
  }
  defineGlobals({ global: globalThis, WebSocket });

  for (const name of ['dispose', 'asyncDispose']) {
    if (!(name in Symbol)) Object.defineProperty(Symbol, name, { value: Symbol.for(`nodejs.${name}`) });
  }
  describeWebObjects();
  shortenHugeArrays();
}
