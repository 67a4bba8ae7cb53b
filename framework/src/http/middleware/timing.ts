import { defineMiddleware, type Middleware } from './middleware.ts';

/** Reports how long a request took in a `Server-Timing` header, which browsers show in their network panel. */
export function timing(): Middleware {
  return defineMiddleware((ctx, next) => {
    const start = performance.now();
    return next().finally(() =>
      ctx.setHeader('server-timing', `total;dur=${(performance.now() - start).toFixed(1)}`),
    );
  });
}
