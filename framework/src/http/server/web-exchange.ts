import { readStream, tooLarge } from '../request/body.ts';
import { type Bytes, discard, Exchange, type HeaderRecord, type Outcome, type Reply } from './exchange.ts';

/** How far a body is read ahead of the caller, as a socket's buffer would be. */
const READ_AHEAD = { highWaterMark: 16_384, size: (chunk: Bytes): number => chunk.length };

/** An exchange that came through `app.fetch()`. */
export class WebExchange extends Exchange {
  readonly ip = undefined;
  readonly #request: Request;
  readonly #report: (error: unknown) => void;
  #abortBody: (() => void) | undefined;

  constructor(request: Request, report: (error: unknown) => void) {
    const url = new URL(request.url);
    // Firefox has no `Request.body`, so there only the method tells.
    const hasBody = request.body !== null && !/^(GET|HEAD)$/.test(request.method);
    super(request.method, url.pathname + url.search, hasBody);
    this.#request = request;
    this.#report = report;
    const abort = (): void => this.abort();
    request.signal.addEventListener('abort', abort);
    this.onEnd(() => request.signal.removeEventListener('abort', abort));
  }

  header(name: string): string | undefined {
    return this.#request.headers.get(name) ?? undefined;
  }

  headerRecord(): HeaderRecord {
    return Object.fromEntries(this.#request.headers);
  }

  async read(limit: number): Promise<Bytes> {
    if (Number(this.header('content-length')) > limit) throw tooLarge(limit);
    return readStream(this.#request.body ?? (await this.#request.blob()).stream(), limit);
  }

  createRequest(): Request {
    const { url, method, headers, signal } = this.#request;
    return this.bytes ? new Request(url, { method, headers, signal, body: this.bytes }) : this.#request;
  }

  protected createResponse(body: Reply['body'], status: number): Response {
    return new Response(body, { status });
  }

  /** Gives the response for the caller. The exchange ends once its body has been produced or cancelled. */
  finish(outcome: Outcome): Response {
    let response = this.toResponse(outcome);
    this.answering(response.status);
    const size = this.sizeOf(response);
    if (size) response.headers.set('content-length', `${size}`);
    const streams = size === undefined && response.body;
    if (this.method === 'HEAD' || (streams && this.ended)) {
      discard(response.body);
      response = new Response(null, response);
    } else if (streams) {
      return new Response(this.#follow(streams), response);
    }
    this.end();
    return response;
  }

  abort(): void {
    this.#abortBody?.();
    this.end();
  }

  #follow(body: ReadableStream<Bytes>): ReadableStream<Bytes> {
    const reader = body.getReader();
    const end = (): void => this.end();
    reader.closed.catch((error: unknown) => this.explained || this.#report(error)).finally(end);
    return new ReadableStream<Bytes>(
      {
        start: (controller) => {
          this.#abortBody = () => {
            controller.error(new DOMException('The response was cut off.', 'AbortError'));
            reader.cancel().catch(() => {});
          };
        },
        async pull(controller) {
          const { done, value } = await reader.read();
          if (done) controller.close();
          else controller.enqueue(value);
        },
        cancel: (reason) => reader.cancel(reason),
      },
      READ_AHEAD,
    );
  }
}
