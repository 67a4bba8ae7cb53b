import { NotFoundException } from '../../../http/exceptions/status-exceptions.ts';
import type { MaybePromise } from '../../../http/maybe-async.ts';
import type { HttpContext } from '../../../http/request/http-context.ts';
import type { Outcome } from '../../../http/server/exchange.ts';
import { ExpressRequest } from './request.ts';
import { ExpressResponse } from './response.ts';
import type { ExpressSettings } from './settings.ts';
import type { Waiter } from './writable-response.ts';

/** Passes a request on, or with an argument fails it. */
export type NextFunction = (error?: unknown) => void;

/** A request as Express shows it. `req` and `res` are made only for code that asks for them. */
export class ExpressView {
  readonly settings: ExpressSettings;
  req: ExpressRequest | undefined;
  res: ExpressResponse | undefined;
  /** The innermost step that is under way. What is written to `res` unwinds from there, through all middleware. */
  waiter: Waiter | undefined;
  readonly #ctx: HttpContext;

  constructor(ctx: HttpContext, settings: ExpressSettings) {
    this.#ctx = ctx;
    this.settings = settings;
  }

  request(): ExpressRequest {
    return (this.req ??= new ExpressRequest(this.#ctx, this));
  }

  response(): ExpressResponse {
    return (this.res ??= Object.assign(new ExpressResponse(this.#ctx), { req: this.request() }));
  }

  /** The `next` of a handler. There is no later route to pass on to, so with no error it is a 404. */
  next(): NextFunction {
    const { method, target } = this.#ctx.exchange;
    return (error) =>
      queueMicrotask(() =>
        this.response().fail(error || new NotFoundException(`Cannot ${method} ${target}`)),
      );
  }

  /** What has been written to `res`, or will be. */
  written(): MaybePromise<Outcome> {
    return this.res?.outcome ?? new Promise((resolve, reject) => (this.waiter = { resolve, reject }));
  }
}
