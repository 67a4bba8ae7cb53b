import type { Type } from '../../declare/token.ts';
import { MetadataScanner } from '../../metadata/metadata-scanner.ts';
import { type Binding, membersOf } from '../../scan/binding.ts';
import type { ModuleNode } from '../../scan/module-node.ts';
import { APP_FILTER, APP_GUARD, APP_INTERCEPTOR, APP_PIPE } from '../decorators/enhancers.ts';
import { KEY, readMetadata } from '../decorators/metadata.ts';
import { httpError } from '../http-error.ts';
import { compileApplied } from '../middleware/applied.ts';
import type { Step } from '../middleware/middleware.ts';
import type { Dispatcher } from '../pipeline/dispatcher.ts';
import { Endpoint, type EnhancerParts } from '../pipeline/endpoint.ts';
import type { EnhancerKind } from '../pipeline/enhancer-types.ts';
import { Part } from '../pipeline/part.ts';
import type { HttpContext, MatchedRoute } from '../request/http-context.ts';
import type { Place } from './layout.ts';
import { joinPaths, PathPattern } from './path-pattern.ts';
import { bySpecificity, type Routable, Router, servesMethod } from './router.ts';

/** A handler at one address. */
export interface Route extends Routable {
  readonly module: ModuleNode;
  readonly place: Place;
  readonly endpoint: Endpoint;
  readonly summary: MatchedRoute;
}

const pathsOf = (target: object): string[] =>
  [readMetadata<string | string[]>(KEY.path, target) ?? []].flat();

/** Everything that serving needs, compiled from the modules. It is replaced whole when they change. */
export class RouteTable {
  /** In the order declared. */
  readonly routes: Route[] = [];
  readonly middleware: Step[];
  /** The modules that provide an enhancer for every route. */
  readonly enhancing = new Set<ModuleNode>();
  /** Whether a lazy module has a part in serving. */
  readonly lazy: boolean;
  /** The application's filters, in the order that they are tried. */
  readonly filters: EnhancerParts['catch'];
  readonly #router: Router<Route>;
  readonly #dispatcher: Dispatcher;

  constructor(dispatcher: Dispatcher) {
    this.#dispatcher = dispatcher;
    const modules = [...dispatcher.modules.keys()];
    const global: EnhancerParts = {
      canActivate: this.#globalParts(modules, 'canActivate', APP_GUARD),
      intercept: this.#globalParts(modules, 'intercept', APP_INTERCEPTOR),
      transform: this.#globalParts(modules, 'transform', APP_PIPE),
      catch: this.#globalParts(modules, 'catch', APP_FILTER),
    };
    for (const { controllers } of modules)
      for (const controller of controllers) this.#addRoutes(controller, global);
    this.#refuseDuplicates();
    this.filters = global.catch.toReversed();
    this.#router = new Router(dispatcher.layout.inOrder ? this.routes : this.routes.toSorted(bySpecificity));

    // Global modules first, then outwards from the root.
    const distance = (module: ModuleNode): number => (module.global ? 0 : module.path.length);
    this.middleware = modules
      .filter((module) => dispatcher.modules.get(module)!.length)
      .sort((a, b) => distance(a) - distance(b))
      .flatMap((module) =>
        dispatcher.modules.get(module)!.flatMap((rule) => compileApplied(rule, module, dispatcher)),
      );
    this.lazy =
      [...this.enhancing].some(({ lazy }) => lazy) ||
      [...this.routes, ...this.middleware].some(({ module }) => module!.lazy);
  }

  /** Puts the request's route and its parameters on the context: the first that matches, or the first after one. */
  match(ctx: HttpContext, after?: Route): void {
    const { method, path } = ctx;
    const candidates = this.#router.candidates(path);
    ctx.matched = undefined;
    for (const route of after ? candidates.slice(candidates.indexOf(after) + 1) : candidates) {
      const params = servesMethod(route.method, method) && route.pattern.match(path);
      if (!params || route.place.accepts?.(ctx) === false) continue;
      ctx.matched = route;
      ctx.params = params;
      return;
    }
  }

  /** The methods that the request's path does have. */
  allowedMethods(ctx: HttpContext): string[] {
    const methods = this.#router
      .candidates(ctx.path)
      .filter(({ pattern, place }) => pattern.match(ctx.path) && place.accepts?.(ctx) !== false)
      .flatMap(({ method }) => (method === 'GET' ? [method, 'HEAD'] : method));
    return [...new Set(methods)].sort();
  }

  #globalParts<T>(modules: ModuleNode[], kind: EnhancerKind, token: string): Part<T>[] {
    const provided = modules.flatMap(({ providers }) =>
      providers.has(token) ? membersOf(providers.get(token)!) : [],
    );
    for (const { module } of provided) this.enhancing.add(module);
    return [
      ...provided.filter(({ singleton }) => singleton),
      ...this.#dispatcher.enhancers[kind],
      ...provided.filter(({ singleton }) => !singleton),
    ].map((source) => new Part(source, kind));
  }

  #addRoutes(binding: Binding, global: EnhancerParts): void {
    const controller = binding.token as Type;
    const { layout, platform } = this.#dispatcher;
    if (!readMetadata(KEY.controller, controller)) {
      const message = `${binding.name} is among the controllers of ${binding.module.name}, but is not a controller.`;
      throw httpError('invalid-route', message, 'Put @Controller() on it, or move it to providers.');
    }
    for (const handlerName of new MetadataScanner().getAllMethodNames(controller.prototype)) {
      const handler = controller.prototype[handlerName];
      if (readMetadata(KEY.method, handler) === undefined) continue;
      const endpoint = new Endpoint(this.#dispatcher, binding, handlerName, global);
      const { method } = endpoint;
      const paths = pathsOf(controller).flatMap((start) =>
        pathsOf(handler).map((end) => joinPaths(start, end)),
      );
      for (const place of paths.flatMap((path) => layout.placesOf(endpoint, path, binding.module))) {
        const summary = { controller, handlerName, handler, definition: { method, path: place.path } };
        this.routes.push({
          method,
          pattern: new PathPattern(place.path, platform),
          module: binding.module,
          place,
          endpoint,
          summary,
        });
      }
    }
  }

  #refuseDuplicates(): void {
    const seen = new Map<string, Endpoint>();
    const clashes: string[] = [];
    for (const { method, pattern, place, endpoint } of this.routes) {
      const key = [method, pattern.shape, place.variant].join(' ');
      const first = seen.get(key) ?? endpoint;
      seen.set(key, first);
      if (first !== endpoint)
        clashes.push(`${method} ${place.path} has two handlers: ${first.name} and ${endpoint.name}.`);
    }
    if (!clashes.length) return;
    const remedy =
      'Give one another path or method. A controller that two modules list is served twice: list it once.';
    throw httpError('duplicate-route', clashes.join('\n'), remedy);
  }
}
