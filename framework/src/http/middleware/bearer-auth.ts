import { UnauthorizedException } from '../exceptions/status-exceptions.ts';
import type { HttpContext } from '../request/http-context.ts';
import { defineMiddleware, type Middleware } from './middleware.ts';

/** The options of {@link bearerAuth}: the tokens that are good, or a function that decides. */
export type BearerAuthOptions =
  | { token: string | readonly string[] }
  /** `verify` gives the user, which goes in `ctx.state.user`, or a falsy value to refuse. It may be async. */
  | { verify: (token: string, ctx: HttpContext) => unknown };

/** Takes the same time wherever the first difference is. */
function sameSecret(sent: string, secret: string | undefined = ''): boolean {
  let difference = sent.length ^ secret.length;
  for (let index = 0; index < sent.length; index++)
    difference |= sent.charCodeAt(index) ^ secret.charCodeAt(index);
  return difference === 0;
}

/**
 * Answers 401 unless the request has a good `Authorization: Bearer` token. Put it after `cors()`, since a
 * preflight has no credentials.
 *
 * @example
 * ```ts
 * app.use(bearerAuth({ verify: (token) => sessions.find(token) }));
 * ```
 */
export function bearerAuth(options: BearerAuthOptions): Middleware {
  return defineMiddleware(async (ctx, next) => {
    const token = /^Bearer +(\S+)$/i.exec(ctx.exchange.header('authorization') ?? '')?.[1];
    const granted =
      token &&
      ('verify' in options
        ? (ctx.state.user = await options.verify(token, ctx))
        : [options.token].flat().some((secret) => sameSecret(token, secret)));
    if (granted) return next();
    ctx.setHeader('www-authenticate', token ? 'Bearer error="invalid_token"' : 'Bearer');
    throw new UnauthorizedException();
  });
}
