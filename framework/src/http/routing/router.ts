import type { PathPattern } from './path-pattern.ts';

/** What the router needs to know of a route. */
export interface Routable {
  /** In upper case, or `ALL`. */
  readonly method: string;
  readonly pattern: PathPattern;
}

/** Orders text before parameters before wildcards, then a method before those that only stand in for it. */
export function bySpecificity(a: Routable, b: Routable): number {
  const rank = ({ pattern, method }: Routable): string =>
    `${pattern.shape}\uf000${['GET', 'ALL'].indexOf(method) + 1}`;
  return rank(a) < rank(b) ? -1 : +(rank(a) > rank(b));
}

class Branch<T> {
  children: Map<string, Branch<T>> | undefined;
  /** The routes of this branch and of those above it, in order of precedence. */
  readonly routes: T[];

  constructor(routes: T[]) {
    this.routes = routes;
  }

  add(route: T): void {
    this.routes.push(route);
    this.children?.forEach((child) => child.add(route));
  }
}

/** Narrows the routes to try for a path, by a tree of their leading literal segments. It is built once. */
export class Router<T extends Routable> {
  readonly #root = new Branch<T>([]);

  /** @param routes In order of precedence. */
  constructor(routes: readonly T[]) {
    for (const route of routes) {
      let branch = this.#root;
      for (const segment of route.pattern.shape.toLowerCase().split('/').slice(1)) {
        if (!/^[!-~]+$/.test(segment)) break;
        const children = (branch.children ??= new Map());
        if (!children.has(segment)) children.set(segment, new Branch([...branch.routes]));
        branch = children.get(segment)!;
      }
      branch.add(route);
    }
  }

  /** The routes that may match a path, in order of precedence. */
  candidates(path: string): readonly T[] {
    let branch = this.#root;
    for (let start = 1; branch.children && start < path.length;) {
      let end = path.indexOf('/', start);
      if (end < 0) end = path.length;
      const segment = path.slice(start, end);
      const child = branch.children.get(segment) ?? branch.children.get(segment.toLowerCase());
      if (!child) break;
      branch = child;
      start = end + 1;
    }
    return branch.routes;
  }
}
