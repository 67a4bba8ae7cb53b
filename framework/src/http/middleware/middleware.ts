import { httpError } from '../http-error.ts';
import type { MaybePromise } from '../maybe-async.ts';
import { toOutcome } from '../pipeline/reply.ts';
import type { HttpContext, RequestState } from '../request/http-context.ts';
import type { Outcome } from '../server/exchange.ts';

/** Runs the rest of the request. It rejects with whatever is thrown further in and caught by no filter. */
export type NextMiddleware = () => Promise<Response>;

/**
 * A step around every request, matched or not. It returns what `next()` gives, or a response of its own.
 *
 * @example
 * ```ts
 * const poweredBy: Middleware = async (ctx, next) => {
 *   const response = await next();
 *   response.headers.set('x-powered-by', 'Tenon');
 *   return response;
 * };
 * ```
 */
export type Middleware<State extends object = RequestState> = (
  ctx: HttpContext<State>,
  next: NextMiddleware,
) => Response | Promise<Response>;

/** Middleware as an injectable class, which a module applies in `configure()`. */
export interface HttpMiddleware<State extends object = RequestState> {
  use: Middleware<State>;
}

const defined = new WeakSet<object>();

/**
 * Gives a middleware its types, and marks it so that an application from `NestFactory` does not take it for a
 * `(req, res, next)` function.
 */
export function defineMiddleware<State extends object = RequestState>(
  middleware: Middleware<State>,
): Middleware<State> {
  defined.add(middleware);
  return middleware;
}

export function isDefinedMiddleware(candidate: object): candidate is Middleware {
  return defined.has(candidate);
}

/** Runs the middleware in order around `innermost`. */
export async function runMiddleware(
  chain: readonly Middleware[],
  ctx: HttpContext,
  innermost: (ctx: HttpContext) => MaybePromise<Outcome>,
  index = 0,
): Promise<Response> {
  const middleware = chain[index];
  if (!middleware) return ctx.exchange.toResponse(await innermost(ctx));

  let inner: Promise<Response> | undefined;
  const response = await middleware(ctx, () => {
    if (inner) {
      const message = `${describe(middleware, index)} called next() twice.`;
      throw httpError('next-called-twice', message, 'Call it once, and keep the response that it gives.');
    }
    inner = runMiddleware(chain, ctx, innermost, index + 1);
    // A middleware that drops this promise must not bring the process down.
    inner.catch(() => {});
    return inner;
  });
  if (response instanceof Response) return ctx.exchange.toResponse(toOutcome(ctx, response));

  inner?.then((dropped) => dropped.body?.cancel()).catch(() => {});
  const message = `${describe(middleware, index)} did not return a Response.`;
  throw httpError('middleware-no-response', message, 'Return what next() gives, or a Response of its own.');
}

/** What a module applies is wrapped, and names the user's function or class as its `source`. */
function describe(middleware: Middleware & { source?: { name: string } }, index: number): string {
  return `Middleware ${(middleware.source ?? middleware).name || `number ${index + 1}`}`;
}
