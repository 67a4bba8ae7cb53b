import type { HostedApplication, HttpHost, HttpListener } from 'tenon/http';
import type { Channel } from './channel.ts';

const LOOPBACK_NAMES = ['localhost', '127.0.0.1', '[::1]', '0.0.0.0', '[::]'];
const FIRST_FREE_PORT = 49152;

interface Server {
  url: string;
  application: HostedApplication;
}

/** Stands in for the network: `listen()` gives an application a port that only this sandbox can reach. */
export class SandboxHost implements HttpHost {
  readonly #channel: Channel;
  readonly #onListen: () => void;
  readonly #servers = new Map<number, Server>();

  constructor(channel: Channel, onListen: () => void) {
    this.#channel = channel;
    this.#onListen = onListen;
  }

  /** The server that the page is told of, and sends its requests to: the last to start listening. */
  get current(): Server | undefined {
    return [...this.#servers.values()].at(-1);
  }

  find(url: URL): HostedApplication | undefined {
    const isLocal = url.protocol === 'http:' && LOOPBACK_NAMES.includes(url.hostname);
    return isLocal ? this.#servers.get(Number(url.port || 80))?.application : undefined;
  }

  async listen(application: HostedApplication): Promise<HttpListener> {
    const port = Number(application.port) || this.#freePort();
    if (this.#servers.has(port)) {
      const error = new Error(`listen EADDRINUSE: address already in use :::${port}`);
      throw Object.assign(error, { code: 'EADDRINUSE', port });
    }
    const hostname = application.hostname === '127.0.0.1' ? application.hostname : 'localhost';
    const server = { url: `http://${hostname}:${port}`, application };
    this.#servers.set(port, server);
    application.onRoutesChange(() => this.current === server && this.#announce());
    this.#announce();
    this.#onListen();
    return {
      url: server.url,
      close: async () => {
        if (this.#servers.get(port) !== server) return;
        this.#servers.delete(port);
        this.#announce();
      },
    };
  }

  #freePort(): number {
    let port = FIRST_FREE_PORT;
    while (this.#servers.has(port)) port += 1;
    return port;
  }

  #announce(): void {
    const server = this.current;
    this.#channel.send(
      server
        ? { type: 'listening', url: server.url, routes: server.application.routes() }
        : { type: 'not-listening' },
    );
  }
}
