import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { Module, type ModuleMetadata } from 'tenon';
import { createHttpApplication, type HttpApplicationOptions } from 'tenon/http';
import { onTestFinished } from 'vitest';

export function moduleOf(metadata: ModuleMetadata, configure?: (consumer: any) => unknown) {
  @Module(metadata)
  class AppModule {
    configure = configure;
  }
  return AppModule;
}

/** A logger that keeps its errors. */
export function recorder() {
  const errors: string[] = [];
  return {
    errors,
    logger: { log() {}, warn() {}, error: (...parts: unknown[]) => void errors.push(parts.join('\n')) },
  };
}

export const transports = ['fetch', 'socket'] as const;

/** Starts an application that is closed with the test. `send` goes over a socket or through `app.fetch`. */
export async function start(root: any, options: HttpApplicationOptions & { over?: 'fetch' | 'socket' } = {}) {
  const { errors, logger } = recorder();
  const app = await createHttpApplication(typeof root === 'function' ? root : moduleOf(root), {
    logger,
    shutdownTimeout: 50,
    ...options,
  });
  onTestFinished(() => app.close());
  const url = options.over === 'socket' ? await app.listen(0, '127.0.0.1') : '';
  const send = (path: string, init?: RequestInit) =>
    url ? fetch(url + path, { redirect: 'manual', ...init }) : app.fetch(path, init);
  const text = async (path: string, init?: RequestInit) => {
    const response = await send(path, init);
    return `${response.status} ${await response.text()}`;
  };
  return { app, url, errors, send, text };
}

export function post(body: any, type = 'application/json', headers = {}): RequestInit {
  return { method: 'POST', body, headers: { 'content-type': type, ...headers } };
}

/** A raw connection, and all that has come back on it. */
export async function open(url: string): Promise<Socket & { received: string }> {
  const socket = Object.assign(connect(Number(new URL(url).port), '127.0.0.1'), { received: '' });
  socket.on('data', (chunk) => (socket.received += chunk)).on('error', () => {});
  onTestFinished(() => void socket.destroy());
  await once(socket, 'connect');
  return socket;
}

export function deferred<T = void>() {
  let resolve!: (value: T) => void;
  return { promise: new Promise<T>((settle) => (resolve = settle)), resolve };
}
