import { nameOf, type Type } from '../../declare/token.ts';
import type { ModuleNode } from '../../scan/module-node.ts';
import { methodName } from '../decorators/controller.ts';
import { httpError } from '../http-error.ts';
import type { Dispatcher } from '../pipeline/dispatcher.ts';
import { Part } from '../pipeline/part.ts';
import type { MountedMiddleware, Platform } from '../pipeline/platform.ts';
import type { HttpContext } from '../request/http-context.ts';
import { type RouteInfo, toRouteInfo } from '../routing/layout.ts';
import { joinPaths, type Params, PathPattern } from '../routing/path-pattern.ts';
import { servesMethod } from '../routing/router.ts';
import type { MiddlewareRule } from './consumer.ts';
import type { HttpMiddleware, Middleware } from './middleware.ts';

/** Gives a module's middleware for the requests that it applies to. */
export type AppliedMiddleware = (ctx: HttpContext) => Middleware | undefined;

type Matcher = (ctx: HttpContext) => Params | undefined;

/** A path that is nothing but a wildcard, which is meant to take in the root too. */
const EVERYTHING = /^\/?(\{?\/?\*+\w*\}?|\(\.\*\))$/;

export function isMiddlewareClass(middleware: unknown): middleware is Type {
  return typeof middleware === 'function' && (middleware.prototype?.use || /^class\b/.test(`${middleware}`));
}

/** Checks a middleware function, and gives it in the form that the pipeline calls. */
export function adaptMiddleware(middleware: unknown, platform: Platform): MountedMiddleware {
  if (typeof middleware === 'function' && !isMiddlewareClass(middleware))
    return platform.middleware(middleware);
  const remedy = "Give a function. A class is applied in a module's configure(), where it can be injected.";
  throw httpError('invalid-enhancer', `${nameOf(middleware)} is not a middleware function.`, remedy);
}

function matchPath(route: RouteInfo, below: boolean, { layout, platform }: Dispatcher): Matcher[] {
  const method = methodName(route.method);
  const everything = EVERYTHING.test(route.path);
  const options = { express: platform.express, prefix: below || everything };
  return layout.pathsOf(everything ? { ...route, path: '/' } : route).map((path) => {
    const [prefixed, bare] = [layout.prefix, ''].map(
      (prefix) => new PathPattern(joinPaths(prefix, path), options),
    );
    return (ctx) =>
      servesMethod(method, ctx.method)
        ? (ctx.matched?.place.bare ? bare : prefixed)!.match(ctx.path)
        : undefined;
  });
}

function toMiddleware(
  source: unknown,
  module: ModuleNode,
  { container, platform }: Dispatcher,
): MountedMiddleware {
  if (!isMiddlewareClass(source)) return adaptMiddleware(source, platform);
  const part = new Part<HttpMiddleware>(container.enhancer(module, source), 'use');
  return (ctx, next, params) =>
    part.use(ctx, (instance) => platform.middleware(instance.use.bind(instance))(ctx, next, params));
}

/** Compiles one rule of a module's `configure()`. */
export function compileApplied(
  rule: MiddlewareRule,
  module: ModuleNode,
  dispatcher: Dispatcher,
): AppliedMiddleware[] {
  const routes = rule.routes.length ? rule.routes : module.controllers.map(({ token }) => token as Type);
  const included = routes.flatMap((route): Matcher[] =>
    typeof route === 'function'
      ? [(ctx) => (ctx.route?.controller === route ? ctx.params : undefined)]
      : matchPath(toRouteInfo(route), typeof route === 'string', dispatcher),
  );
  const excluded = rule.excluded.flatMap((route) => matchPath(toRouteInfo(route), false, dispatcher));

  return rule.middleware.map((source) => {
    const middleware = toMiddleware(source, module, dispatcher);
    return (ctx) => {
      const params = included.reduce<Params | undefined>(
        (found, matches) => found ?? matches(ctx),
        undefined,
      );
      if (!params || excluded.some((matches) => matches(ctx))) return undefined;
      const bound: Middleware = (_ctx, next) => middleware(ctx, next, params);
      return Object.assign(bound, { source });
    };
  });
}
