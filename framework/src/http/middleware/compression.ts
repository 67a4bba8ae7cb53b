import { chooseEncoding } from '../request/accept.ts';
import { defineMiddleware, type Middleware } from './middleware.ts';

/** The options of {@link compression}. */
export interface CompressionOptions {
  /** The size in bytes below which a body is left alone. The default is 1024. A stream is always compressed. */
  threshold?: number;
}

/** Text of any kind, but not an event stream, whose events would wait in the compressor. */
const COMPRESSIBLE = /^text\/(?!event-stream)|[/+](json|xml|javascript|wasm)\s*(;|$)/i;

/** Compresses text, JSON and XML responses with gzip or deflate, for clients that accept it. */
export function compression({ threshold = 1024 }: CompressionOptions = {}): Middleware {
  return defineMiddleware(async (ctx, next) => {
    const response = await next();
    const { headers } = response;
    const header = (name: string): string => headers.get(name) ?? '';
    const fixed =
      header('content-encoding') || header('content-range') || /no-transform/.test(header('cache-control'));
    if (fixed || !COMPRESSIBLE.test(header('content-type'))) return response;

    headers.append('vary', 'Accept-Encoding');
    const encoding = chooseEncoding(['gzip', 'deflate'], ctx.exchange.header('accept-encoding'));
    const size = ctx.exchange.sizeOf(response) ?? Number(header('content-length') || Infinity);
    if (!encoding || size < threshold || !response.body) return response;

    const compressed = new Response(response.body.pipeThrough(new CompressionStream(encoding)), response);
    compressed.headers.set('content-encoding', encoding);
    compressed.headers.delete('content-length');
    // The bytes differ from those that a strong validator stands for.
    if (header('etag')[0] === '"') compressed.headers.set('etag', `W/${header('etag')}`);
    return compressed;
  });
}
