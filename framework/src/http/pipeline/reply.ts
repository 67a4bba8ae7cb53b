import type { HttpContext } from '../request/http-context.ts';
import {
  BINARY_TYPE,
  type Bytes,
  JSON_TYPE,
  type Outcome,
  Reply,
  TEXT_TYPE,
  toBytes,
} from '../server/outcome.ts';

/** A web stream, a Node stream or an async generator, of text or bytes. */
export type BodySource = ReadableStream | (AsyncIterable<string | Uint8Array> & { destroy?(): void });

/** Streams a source on demand, and stops it when the request ends. */
function toStream(ctx: HttpContext, source: BodySource): ReadableStream<Bytes> {
  const reader = source instanceof ReadableStream ? source.getReader() : undefined;
  const iterator = reader ? undefined : source[Symbol.asyncIterator]();
  let stopped = false;
  const stop = async (): Promise<void> => {
    if (stopped) return;
    stopped = true;
    if ('destroy' in source) source.destroy?.();
    await (reader?.cancel() ?? iterator!.return?.());
  };
  // Nobody cancels a stream that a middleware has replaced.
  ctx.exchange.onEnd(() => void stop().catch(() => {}));
  return new ReadableStream<Bytes>({
    async pull(controller) {
      const { done, value } = await (reader?.read() ?? iterator!.next());
      if (done) controller.close();
      else controller.enqueue(toBytes(value));
    },
    cancel: stop,
  });
}

/** The headers of a fetched response that speak of the connection on which it came. */
const HOP_HEADERS = ['connection', 'keep-alive', 'transfer-encoding', 'content-length'];

/** Whether `fetch()` has decoded a body of this encoding. On Node, it knows zstd only since undici 7.11. */
function isDecoded(encoding: string): boolean {
  const undici = globalThis.process?.versions?.undici ?? '7.11';
  if (/zstd/i.test(encoding)) return undici.localeCompare('7.11', 'en', { numeric: true }) >= 0;
  return /gzip|deflate|br/i.test(encoding);
}

/** A response from `fetch()` or `Response.redirect()` has headers that cannot be changed. */
function mutable(response: Response): Response {
  // Reading `type` would build the real response behind the Node server's light one.
  const isFetched = Object.getPrototypeOf(response) === Response.prototype && response.type !== 'default';
  if (!isFetched && !response.headers.has('location')) return response;
  const copy = new Response(response.body, response);
  if (response.url) {
    for (const name of HOP_HEADERS) copy.headers.delete(name);
    if (isDecoded(copy.headers.get('content-encoding') ?? '')) copy.headers.delete('content-encoding');
  }
  return copy;
}

/** Turns what a handler returned into the answer. */
export function toOutcome(ctx: HttpContext, value: unknown, textType = TEXT_TYPE): Outcome {
  const { status } = ctx.exchange;
  if (value == null) return new Reply(status);
  if (typeof value !== 'object') return new Reply(status, String(value), textType);
  if (value.constructor !== Object) {
    if (value instanceof Response) return mutable(value);
    if (value instanceof Uint8Array) return new Reply(status, value as Bytes, BINARY_TYPE);
    if (value instanceof ArrayBuffer) return new Reply(status, new Uint8Array(value), BINARY_TYPE);
    if (value instanceof Blob) return new Reply(status, value.stream(), value.type || BINARY_TYPE);
  }
  if (value instanceof ReadableStream || Symbol.asyncIterator in value) {
    return new Reply(status, toStream(ctx, value as BodySource), BINARY_TYPE);
  }
  return new Reply(status, JSON.stringify(value), JSON_TYPE);
}

/** Makes an address fit for a `Location` header, and leaves what is already encoded. */
export function encodeLocation(url: string): string {
  return url.replace(/[^!-~]+|["<>`{}]|%(?![\da-f]{2})/gi, encodeURI);
}
