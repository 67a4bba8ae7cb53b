import type { HttpContext } from '../request/http-context.ts';
import { type Bytes, type Outcome, Reply, toBytes } from '../server/exchange.ts';

export const JSON_TYPE = 'application/json; charset=utf-8';
export const TEXT_TYPE = 'text/plain; charset=utf-8';
export const BINARY_TYPE = 'application/octet-stream';

/** The answer of last resort, for when even an error's own answer cannot be sent. */
export const INTERNAL_ERROR = new Reply(
  500,
  '{"statusCode":500,"message":"Internal server error"}',
  JSON_TYPE,
);

/** A web stream, a Node stream or an async generator, of text or bytes. */
export type BodySource = ReadableStream | (AsyncIterable<string | Uint8Array> & { destroy?(): void });

/** Streams a source on demand, and stops it when the request ends. */
export function toStream(ctx: HttpContext, source: BodySource): ReadableStream<Bytes> {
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
      try {
        const { done, value } = await (reader?.read() ?? iterator!.next());
        if (done) controller.close();
        else controller.enqueue(toBytes(value));
      } catch (error) {
        // The status is already out, so all that is left is to log it and cut the response short.
        if (!stopped) ctx.dispatcher.report(error, ctx);
        ctx.exchange.explained = true;
        throw error;
      }
    },
    cancel: stop,
  });
}

/** A response from `fetch()` or `Response.redirect()` has headers that cannot be changed. */
function mutable(response: Response): Response {
  if (!response.headers.has('location') && !isFetched(response)) return response;
  const copy = new Response(response.body, response);
  // `fetch()` has decoded the body, so these would be wrong.
  if (response.url) for (const name of ['content-encoding', 'content-length']) copy.headers.delete(name);
  return copy;
}

function isFetched(response: Response): boolean {
  return Object.getPrototypeOf(response) === Response.prototype && response.type !== 'default';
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
