import { defineMiddleware, type Middleware } from './middleware.ts';

/** The options of {@link requestId}. */
export interface RequestIdOptions {
  /** The default is `x-request-id`. */
  header?: string;
  /** Makes an id. The default is a random UUID. */
  generate?: () => string;
}

/**
 * Gives each request an id, in `ctx.state.requestId` and in a response header. An id that the client sent is
 * kept if it is short and plain enough to go in a log.
 */
export function requestId({
  header = 'x-request-id',
  generate = () => crypto.randomUUID(),
}: RequestIdOptions = {}): Middleware {
  return defineMiddleware((ctx, next) => {
    const sent = ctx.headers.get(header);
    const id = (ctx.state.requestId = sent && /^[\w.:=+/-]{1,128}$/.test(sent) ? sent : generate());
    return next().finally(() => ctx.setHeader(header, id));
  });
}
