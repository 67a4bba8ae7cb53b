import { Injectable } from 'tenon';
import { CallHandler, ExecutionContext, Interceptor } from 'tenon/http';

@Injectable()
export class Cached implements Interceptor {
  readonly #values = new Map<string, unknown>();

  async intercept(context: ExecutionContext, next: CallHandler) {
    const ctx = context.switchToHttp().getContext();
    const known = this.#values.has(ctx.path);
    ctx.setHeader('x-cache', known ? 'hit' : 'miss');
    if (!known) this.#values.set(ctx.path, await next.handle());
    return this.#values.get(ctx.path);
  }
}
