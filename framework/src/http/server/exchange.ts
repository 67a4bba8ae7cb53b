import type { Server } from 'node:http';
import type { MaybePromise } from '../maybe-async.ts';

export type Bytes = Uint8Array<ArrayBuffer>;

const encoder = new TextEncoder();

export function toBytes(chunk: string | Uint8Array): Bytes {
  return typeof chunk === 'string' ? encoder.encode(chunk) : (chunk as Bytes);
}

/** A request's headers by their names in lower case. */
export type HeaderRecord = Record<string, string | string[] | undefined>;

/** An answer that has not been made into a `Response`, which costs more than the rest of a simple request. */
export class Reply {
  readonly status: number;
  readonly body: string | Bytes | ReadableStream<Bytes> | null;
  /** The content type, unless a header says otherwise. */
  readonly type: string | undefined;

  constructor(status: number, body: Reply['body'] = null, type?: string) {
    const bodiless = status === 204 || status === 205 || status === 304;
    if (bodiless) discard(body);
    this.status = status;
    this.body = bodiless ? null : body;
    this.type = bodiless ? undefined : type;
  }
}

/** Tells the source of a body that will not be sent to stop. */
export function discard(body: unknown): void {
  if (body instanceof ReadableStream) body.cancel().catch(() => {});
}

/** What handling a request ends in. */
export type Outcome = Reply | Response;

/** Answers one exchange. It neither throws nor rejects. */
export type Dispatch = (exchange: Exchange) => MaybePromise<Outcome>;

/** The Node server, as `#server` gives it. */
export interface NodeServer {
  readonly server: Server;
  /** Resolves with the server's address. */
  listen(port: number | string, hostname?: string): Promise<string>;
  /** Stops accepting, and cuts off the connections that are still busy at the deadline. */
  close(deadline: Promise<unknown>): Promise<void>;
}

/** One request and its response, apart from how they travel: on a Node socket, or as `Request` and `Response`. */
export abstract class Exchange {
  readonly method: string;
  /** The path and the query, still percent-encoded. */
  readonly target: string;
  readonly hasBody: boolean;
  /** The body, once it has been read. */
  bytes: Bytes | undefined;
  /** The status that the route or the application has chosen so far. */
  status = 200;
  /** Headers that wait for a response to be put on, by their names in lower case. */
  pendingHeaders: Map<string, string | string[]> | undefined;
  /** Whether the response began to be sent while the client was there. */
  answered = false;
  /** Whether the response has been sent or the client has gone. */
  ended = false;
  /** Whether the failure of the response's stream has been dealt with where it arose. */
  explained = false;
  #listeners: (() => void)[] | undefined;
  #buffered: [Response, body: string | Bytes] | undefined;

  constructor(method: string, target: string, hasBody: boolean) {
    this.method = method;
    this.target = target;
    this.hasBody = hasBody;
  }

  abstract get ip(): string | undefined;
  abstract header(name: string): string | undefined;
  abstract headerRecord(): HeaderRecord;
  abstract read(limit: number): Promise<Bytes>;
  /** The request, with a body that can be read although `read` has been called. */
  abstract createRequest(): Request;
  /** Ends the exchange now, and cuts the response short. */
  abstract abort(): void;
  protected abstract createResponse(body: Reply['body'], status: number): Response;
  /** Called when it first matters that `end` is called. */
  protected watchEnd(): void {}

  /** Sets a header of the response. `set-cookie` and `vary` add up. */
  setHeader(name: string, value: string): void {
    const headers = (this.pendingHeaders ??= new Map());
    const key = name.toLowerCase();
    headers.set(key, addsUp(key) ? [headers.get(key) ?? [], value].flat() : value);
  }

  /** Gives an outcome as a `Response` whose headers can be changed, and moves the pending headers on to it. */
  toResponse(outcome: Outcome): Response {
    const pending = this.pendingHeaders;
    this.pendingHeaders = undefined;
    let response = outcome as Response;
    if (outcome instanceof Reply) {
      const { status, body, type } = outcome;
      response = this.createResponse(body, status);
      if (type) response.headers.set('content-type', type);
      if (!(body instanceof ReadableStream)) this.#buffered = [response, body ?? ''];
    }
    pending?.forEach((value, name) => {
      if (!addsUp(name)) response.headers.delete(name);
      for (const each of [value].flat()) response.headers.append(name, each);
    });
    return response;
  }

  /**
   * The size of a response that was made here from text or bytes. It is kept out of the headers, which middleware
   * copies on to a body of its own.
   */
  sizeOf(response: Response): number | undefined {
    return this.#buffered?.[0] === response ? toBytes(this.#buffered[1]).length : undefined;
  }

  protected isEmpty(response: Response): boolean {
    return this.#buffered?.[0] === response && !this.#buffered[1].length;
  }

  onEnd(listener: () => void): void {
    if (this.ended) return queueMicrotask(listener);
    if (this.#listeners) return void this.#listeners.push(listener);
    this.#listeners = [listener];
    this.watchEnd();
  }

  protected answering(status: number): void {
    if (this.ended) return;
    this.answered = true;
    this.status = status;
  }

  protected end(): void {
    if (this.ended) return;
    this.ended = true;
    for (const listener of this.#listeners ?? []) listener();
  }
}

function addsUp(name: string): boolean {
  return name === 'set-cookie' || name === 'vary';
}
