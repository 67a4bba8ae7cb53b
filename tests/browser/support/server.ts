import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';

export interface ServeOptions {
  /** The folder to serve. */
  folder?: string;
  /** HTML by path, such as `{ '/post': '<h1>…' }`, served before the folder. */
  pages?: Record<string, string>;
  /** The sub-path under which the folder appears, such as `/docs/`. */
  base?: string;
  port?: number;
  /** To a browser `localhost` is another site than `127.0.0.1`, and not only another origin. */
  hostname?: '127.0.0.1' | 'localhost';
}

export interface StaticServer {
  /** Ends with the base path. */
  url: string;
  /** The path of every request so far. */
  requests: string[];
  close(): Promise<void>;
}

/** A plain static host on loopback: no compression, no rewrites and no special headers. */
export async function serve(options: ServeOptions): Promise<StaticServer> {
  const { folder, pages = {}, base = '/', port = 0, hostname = '127.0.0.1' } = options;
  const files = folder === undefined ? undefined : sirv(folder, { dev: true, etag: true });
  const requests: string[] = [];

  const server = createServer((request, response) => {
    const url = request.url ?? '/';
    const page = pages[url.replace(/\?.*/, '')];
    requests.push(url);
    if (page !== undefined) {
      response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(page);
    } else if (files && url.startsWith(base)) {
      request.url = url.slice(base.length - 1);
      files(request, response);
    } else {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');

  return {
    url: `http://${hostname}:${(server.address() as AddressInfo).port}${base}`,
    requests,
    async close() {
      if (!server.listening) return;
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
