import type { Bytes } from './outcome.ts';

/** A `Request` whose signal is made on demand. One that is given a signal takes five times as long to build. */
class SocketRequest extends Request {
  readonly #light: Request;

  constructor(light: Request, bytes: Bytes | undefined) {
    const { url, method, headers } = light;
    const body = method === 'GET' || method === 'HEAD' ? null : (bytes ?? light.body);
    super(url, { method, headers, body, duplex: 'half' } as RequestInit);
    this.#light = light;
  }

  override get signal(): AbortSignal {
    return this.#light.signal;
  }

  override clone(): Request {
    return new Request(super.clone(), { signal: this.signal });
  }
}

/**
 * The real thing for srvx's light request, which `new Request()` and `fetch()` do not take.
 *
 * @param bytes The body, if it has been taken from the socket.
 */
export function toRealRequest(light: Request, bytes: Bytes | undefined): Request {
  // No real `Request` may have this method.
  return light.method === 'TRACE' ? light : new SocketRequest(light, bytes);
}
