// A browser's Request drops headers such as `cookie`, and its Response drops `set-cookie`; Node's keep them.
// These keep their headers in a `Headers` of their own, which no such rule applies to.

import { streamOf } from './async-work.ts';

const NativeRequest = globalThis.Request;
const NativeResponse = globalThis.Response;

/** The given headers, and any that the browser worked out, such as the type of the body. */
function merge(given: HeadersInit | undefined, derived: Headers): Headers {
  const headers = new Headers(given);
  for (const [name, value] of derived) if (!headers.has(name)) headers.set(name, value);
  return headers;
}

class Request extends NativeRequest {
  readonly #headers: Headers;

  constructor(input: RequestInfo | URL, init?: RequestInit) {
    super(input, init);
    const inherited = input instanceof NativeRequest ? input.headers : undefined;
    this.#headers = merge(init?.headers ?? inherited, super.headers);
  }

  override get headers(): Headers {
    return this.#headers;
  }

  override clone(): Request {
    return new Request(super.clone(), { headers: this.#headers });
  }
}

// Firefox's requests have no `body`.
if (!('body' in NativeRequest.prototype)) {
  const bodies = new WeakMap<Request, ReadableStream>();
  Object.defineProperty(Request.prototype, 'body', {
    get(this: Request) {
      if (this.method === 'GET' || this.method === 'HEAD') return null;
      if (!bodies.has(this)) bodies.set(this, streamOf(this));
      return bodies.get(this);
    },
  });
}

class Response extends NativeResponse {
  readonly #headers: Headers;

  constructor(body?: BodyInit | null, init?: ResponseInit) {
    super(body, init);
    this.#headers = merge(init?.headers, super.headers);
  }

  override get headers(): Headers {
    return this.#headers;
  }

  override clone(): Response {
    return new Response(super.clone().body, this);
  }

  static override json(data: unknown, init?: ResponseInit): Response {
    const { body, status, statusText, headers } = NativeResponse.json(data, init);
    return new Response(body, { status, statusText, headers: merge(init?.headers, headers) });
  }

  /** `Response.redirect()` and `Response.error()` still give the browser's own. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return Function.prototype[Symbol.hasInstance].call(this === Response ? NativeResponse : this, value);
  }
}

// The bundler shortens class names, and the console prints them.
Object.defineProperty(Request, 'name', { value: 'Request' });
Object.defineProperty(Response, 'name', { value: 'Response' });

export const webMessages = { Request, Response };
