import type { Container } from '../../application/container.ts';
import { locate, unknownToken } from '../../application/locate.ts';
import { notReady } from '../../build/injector.ts';
import { Pending, toPromise } from '../../build/pending.ts';
import type { Token, Untyped } from '../../declare/token.ts';
import type { Binding } from '../../scan/binding.ts';
import type { ModuleNode } from '../../scan/module-node.ts';
import { MethodNotAllowedException, NotFoundException } from '../exceptions/status-exceptions.ts';
import { attempt, isPending, type MaybePromise } from '../maybe-async.ts';
import { isMiddlewareClass } from '../middleware/applied.ts';
import { type MiddlewareRule, readRules } from '../middleware/consumer.ts';
import { type Middleware, runMiddleware } from '../middleware/middleware.ts';
import { readBody } from '../request/body.ts';
import { decodePercent } from '../request/fields.ts';
import { HttpContext, type RequestContainer } from '../request/http-context.ts';
import type { Layout } from '../routing/layout.ts';
import { RouteTable } from '../routing/route-table.ts';
import type { Exchange, Outcome } from '../server/exchange.ts';
import type { EnhancerKind } from './enhancer-types.ts';
import { answerError, filterError } from './errors.ts';
import type { Platform } from './platform.ts';
import { INTERNAL_ERROR } from './reply.ts';

/** Takes each request through: match, read the body, middleware, the route, and the answer to any error. */
export class Dispatcher {
  readonly container: Container;
  readonly platform: Platform;
  readonly layout: Layout;
  /** The modules that are being served, each with the middleware that it applies. */
  readonly modules = new Map<ModuleNode, MiddlewareRule[]>();
  readonly middleware: Middleware[] = [];
  readonly enhancers: Record<EnhancerKind, unknown[]> = {
    canActivate: [],
    intercept: [],
    transform: [],
    catch: [],
  };
  /** Disposals and listeners that are still running after their response. */
  readonly background = new Set<Promise<unknown>>();
  bodyLimit = 1_048_576;
  /** Absent until the application starts. */
  table: RouteTable | undefined;

  constructor(container: Container, platform: Platform, layout: Layout) {
    this.container = container;
    this.platform = platform;
    this.layout = layout;
  }

  /** Asks modules what middleware they apply, and builds its classes. Once started, it serves them too. */
  async add(modules: readonly ModuleNode[]): Promise<void> {
    const { container } = this;
    const build = (binding?: Binding): unknown =>
      binding?.singleton ? container.instanceOf(binding) : undefined;
    const added = new Map<ModuleNode, MiddlewareRule[]>();
    for (const module of modules) {
      if (this.modules.has(module)) continue;
      const rules = await readRules(build(module.self) as Untyped);
      const classes = rules.flatMap(({ middleware }) => middleware.filter(isMiddlewareClass));
      for (const type of classes) await toPromise(build(container.enhancer(module, type)));
      added.set(module, rules);
    }
    // All at once, so that a concurrent `compile` never serves a route without the middleware that guards it.
    added.forEach((rules, module) => this.modules.set(module, rules));
    try {
      if (this.table) this.compile();
    } catch (error) {
      // Left in place, they would also fail a load that is running beside this one.
      this.remove(modules);
      throw error;
    }
  }

  remove(modules: readonly ModuleNode[]): void {
    for (const module of modules) this.modules.delete(module);
  }

  compile(): void {
    this.table = new RouteTable(this);
  }

  dispatch(exchange: Exchange): MaybePromise<Outcome> {
    const ctx = new HttpContext(exchange, this);
    const table = this.table!;
    try {
      decodePercent(ctx.path);
      table.match(ctx);
    } catch (error) {
      ctx.refusal = error;
    }
    const limit = exchange.hasBody && (ctx.matched?.endpoint.bodyLimit ?? this.bodyLimit);
    const outcome = limit === false ? this.#serve(ctx, table) : this.#readAndServe(ctx, table, limit);
    // What was built after the client had gone was not there to be disposed when it went.
    return outcome instanceof Promise ? outcome.finally(() => exchange.ended && ctx.disposeScope()) : outcome;
  }

  containerFor(ctx: HttpContext): RequestContainer {
    const { container } = this;
    const instanceOf = (token: Token, wait: boolean): Untyped => {
      const module = ctx.matched?.module ?? container.root;
      const binding = locate(container, module, token, false);
      if (!binding) throw unknownToken(container, module, token);
      const value = container.instanceOf(binding, ctx.scope);
      if (value instanceof Pending && !wait) throw notReady(binding, 'it waits for an async factory');
      return value;
    };
    return {
      get: (token) => instanceOf(token, false),
      resolve: async (token) => toPromise(instanceOf(token, true)),
    };
  }

  report(error: unknown, ctx?: HttpContext): void {
    this.container.logError(`${ctx ? `${ctx.method} ${ctx.path}` : 'A request'} failed:`, error);
  }

  /** Runs work whose failure no client can be told of. `close()` waits for it. */
  inBackground(work: () => unknown): void {
    try {
      const result = work();
      if (!isPending(result)) return;
      const task: Promise<unknown> = Promise.resolve(result)
        .catch((error) => this.report(error))
        .finally(() => this.background.delete(task));
      this.background.add(task);
    } catch (error) {
      this.report(error);
    }
  }

  async #readAndServe(ctx: HttpContext, table: RouteTable, limit: number): Promise<Outcome> {
    try {
      ctx.body = await readBody(ctx.exchange, limit, this.platform.parseForm);
    } catch (error) {
      ctx.refusal ??= error;
    }
    return this.#serve(ctx, table);
  }

  #serve(ctx: HttpContext, table: RouteTable): MaybePromise<Outcome> {
    if (!this.middleware.length && !table.middleware.length) return attempt(ctx, route, recover);
    const around = (): Promise<Response> => {
      const applied = ctx.refusal ? [] : table.middleware.flatMap((select) => select(ctx) ?? []);
      return runMiddleware([...this.middleware, ...applied], ctx, route);
    };
    return attempt(ctx, around, recover);
  }
}

/** The innermost step. A miss is an answer, not an error, so middleware gets a response for it. */
function route(ctx: HttpContext): MaybePromise<Outcome> {
  if (ctx.refusal) throw ctx.refusal;
  if (ctx.matched) return ctx.matched.endpoint.run(ctx);
  const allowed = ctx.dispatcher.table!.allowedMethods(ctx).join(', ');
  if (allowed) ctx.setHeader('allow', allowed);
  const Miss = allowed ? MethodNotAllowedException : NotFoundException;
  return recover(ctx, new Miss(`Cannot ${ctx.method} ${ctx.exchange.target}`));
}

/** Answers an error that has come all the way out. It cannot fail. */
function recover(ctx: HttpContext, error: unknown): MaybePromise<Outcome> {
  const { dispatcher } = ctx;
  const filter = (): MaybePromise<Outcome> => filterError(ctx, error, dispatcher.table!.filters);
  const answer = (_ctx: HttpContext, uncaught: unknown): MaybePromise<Outcome> =>
    dispatcher.platform.watch(ctx, () => answerError(ctx, uncaught));
  return attempt(
    ctx,
    () => attempt(ctx, filter, answer),
    (_ctx, failure) => {
      dispatcher.report(failure, ctx);
      ctx.exchange.pendingHeaders = undefined;
      return INTERNAL_ERROR;
    },
  );
}
