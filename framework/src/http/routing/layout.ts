import type { ModuleNode } from '../../scan/module-node.ts';
import { methodName, type RequestMethod } from '../decorators/controller.ts';
import type { Endpoint } from '../pipeline/endpoint.ts';
import type { HttpContext } from '../request/http-context.ts';
import { joinPaths, PathPattern } from './path-pattern.ts';
import { servesMethod } from './router.ts';

/** A path, and the one method that is meant. */
export interface RouteInfo {
  path: string;
  /** The default is every method. */
  method?: RequestMethod;
}

/** The options of `setGlobalPrefix`. */
export interface GlobalPrefixOptions {
  /** The routes that are served without the prefix. */
  exclude?: readonly (string | RouteInfo)[];
}

/** One address at which a handler is served. */
export interface Place {
  path: string;
  /** Whether the global prefix was left off. */
  bare: boolean;
  /** Tells it from other places with the same path, such as those of another version. */
  variant?: string;
  accepts?(ctx: HttpContext): boolean;
}

export function toRouteInfo(route: string | RouteInfo): RouteInfo {
  return typeof route === 'string' ? { path: route } : route;
}

/** Decides where the paths that controllers and middleware declare are served. */
export class Layout {
  /** Whether the first route declared wins, and not the most specific. */
  inOrder = false;
  prefix = '';
  #excluded: { method: string; pattern: PathPattern }[] = [];

  setPrefix(prefix: string, { exclude = [] }: GlobalPrefixOptions): void {
    this.prefix = prefix;
    this.#excluded = exclude.map(toRouteInfo).map(({ path, method }) => ({
      method: methodName(method),
      pattern: new PathPattern(joinPaths(path), { express: false }),
    }));
  }

  placesOf(endpoint: Endpoint, path: string, _module: ModuleNode): Place[] {
    return [this.place(endpoint, path)];
  }

  /** The paths, below the prefix, that a middleware's route stands for. */
  pathsOf(route: RouteInfo): string[] {
    return [route.path];
  }

  /** @param lead What goes between the prefix and the path. */
  protected place(endpoint: Endpoint, path: string, lead = ''): Place {
    const bare = this.#excluded.some(
      ({ method, pattern }) => servesMethod(method, endpoint.method) && pattern.match(path),
    );
    return { path: joinPaths(bare ? '' : this.prefix, lead, path), bare };
  }
}
