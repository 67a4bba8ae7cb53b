import type { EventLoop, HoldKind } from './event-loop.ts';

const BODY_READERS = ['text', 'json', 'arrayBuffer', 'bytes', 'blob', 'formData'];

/** A stream of the source's bytes, which are fetched when it is first read. */
export function streamOf(source: Pick<Blob, 'arrayBuffer'>): ReadableStream<Uint8Array<ArrayBuffer>> {
  return new ReadableStream(
    {
      async pull(controller) {
        const bytes = new Uint8Array(await source.arrayBuffer());
        if (bytes.length > 0) controller.enqueue(bytes);
        controller.close();
      },
    },
    { highWaterMark: 0 },
  );
}

/** Makes the browser's own asynchronous work keep the program alive, as it would on Node. */
export function trackAsyncWork(loop: EventLoop): void {
  function track(kind: HoldKind, owner: object | undefined, names: string[]): void {
    for (const name of names) {
      const method: unknown = owner && Object.getOwnPropertyDescriptor(owner, name)?.value;
      if (!owner || typeof method !== 'function' || name === 'constructor') continue;
      Reflect.set(owner, name, function (this: unknown, ...args: unknown[]) {
        const result: unknown = Reflect.apply(method, this, args);
        return result instanceof Promise ? loop.track(kind, result) : result;
      });
    }
  }

  const subtle = globalThis.SubtleCrypto?.prototype;
  track('work', subtle, Object.getOwnPropertyNames(subtle ?? {}));
  track('work', WebAssembly, ['compile', 'instantiate']);
  track('work', Blob.prototype, BODY_READERS);
  // The browser's stream is fed by another process, where its progress cannot be seen.
  Blob.prototype.stream = function (this: Blob) {
    return streamOf(this);
  };
  track('read', Request.prototype, BODY_READERS);
  track('read', Response.prototype, BODY_READERS);
  track('read', ReadableStream.prototype, ['pipeTo']);
  track('read', ReadableStreamDefaultReader.prototype, ['read']);
  track('read', globalThis.ReadableStreamBYOBReader?.prototype, ['read']);
  track('read', WritableStreamDefaultWriter.prototype, ['write', 'close']);
  const iterator = new ReadableStream().values?.();
  track('read', iterator && Object.getPrototypeOf(iterator), ['next']);
}
