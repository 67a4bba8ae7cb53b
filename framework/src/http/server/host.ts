/** A route that an application serves. */
export interface RouteSummary {
  method: string;
  /** The whole pattern, with the global prefix. */
  path: string;
  /** Such as `UsersController.findOne`. */
  handler: string;
}

/** What `app.listen()` hands to a host. */
export interface HostedApplication {
  port: number;
  hostname: string | undefined;
  fetch(request: Request): Promise<Response>;
  routes(): RouteSummary[];
  /** The listener is called when a lazy module adds or removes routes. */
  onRoutesChange(listener: () => void): void;
}

/** An application that a host is serving. */
export interface HttpListener {
  url: string;
  /** Stops taking requests. */
  close(): Promise<void>;
}

/** Serves applications in place of a Node socket, as the playground's sandbox does. */
export interface HttpHost {
  listen(application: HostedApplication): Promise<HttpListener>;
}

let host: HttpHost | undefined;

/**
 * Makes every later `app.listen()` use this host. `undefined` brings back the Node server.
 *
 * @example
 * ```ts
 * setHttpHost({
 *   async listen({ port, fetch }) {
 *     const server = Deno.serve({ port }, fetch);
 *     return { url: `http://localhost:${server.addr.port}`, close: () => server.shutdown() };
 *   },
 * });
 * ```
 */
export function setHttpHost(next: HttpHost | undefined): void {
  host = next;
}

export function currentHost(): HttpHost | undefined {
  return host;
}
