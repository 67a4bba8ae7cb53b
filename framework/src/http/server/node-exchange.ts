import { type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http';
import { NodeRequest, NodeResponse, sendNodeResponse } from 'srvx/node';
import { tooLarge } from '../request/body.ts';
import { type Bytes, Exchange, type HeaderRecord, type Outcome, Reply } from './exchange.ts';

/** How long the rest of a refused body is thrown away before its connection is cut. */
const DISCARD_MILLISECONDS = 5000;
/** How long a refusal waits for a client that is still sending on a connection that the answer will close. */
const LINGER_MILLISECONDS = 250;

/** A target that `URL` would rewrite. Routes must see the same path as `request.url` shows. */
const IRREGULAR_TARGET = /^[^/]|\/(?:\.|%2e)|[\\#]/i;

function normalizeTarget(target: string): string {
  if (!IRREGULAR_TARGET.test(target)) return target;
  const address = target.startsWith('/') ? `http://host${target}` : target;
  if (!URL.canParse(address)) return '/*';
  const { pathname, search } = new URL(address);
  return (pathname || '/') + search;
}

/** An exchange on a Node socket. */
export class NodeExchange extends Exchange {
  readonly incoming: IncomingMessage & { rawBody?: Bytes };
  readonly outgoing: ServerResponse;

  constructor(incoming: IncomingMessage, outgoing: ServerResponse) {
    const { headers } = incoming;
    const hasBody = headers['content-length'] !== undefined || headers['transfer-encoding'] !== undefined;
    super(incoming.method!, (incoming.url = normalizeTarget(incoming.url!)), hasBody);
    this.incoming = incoming;
    this.outgoing = outgoing;
  }

  get ip(): string | undefined {
    return this.incoming.socket.remoteAddress;
  }

  header(name: string): string | undefined {
    return this.incoming.headers[name]?.toString();
  }

  headerRecord(): HeaderRecord {
    return this.incoming.headers;
  }

  read(limit: number): Promise<Bytes> {
    const { incoming } = this;
    return new Promise((resolve, reject) => {
      const refuse = (): void => this.#discardBody(() => reject(tooLarge(limit)));
      if (Number(incoming.headers['content-length']) > limit) return refuse();

      const chunks: Buffer[] = [];
      let size = 0;
      const onData = (chunk: Buffer): void => {
        if ((size += chunk.length) <= limit) return void chunks.push(chunk);
        incoming.off('data', onData).off('end', onEnd).off('error', reject);
        refuse();
      };
      const onEnd = (): void => resolve(Buffer.concat(chunks, size));
      incoming.on('data', onData).on('end', onEnd).on('error', reject);
    });
  }

  /** Closing a socket with unread data resets it, and the client would never see the refusal. */
  #discardBody(answer: () => void): void {
    const { incoming } = this;
    const cut = setTimeout(() => incoming.socket.destroy(), DISCARD_MILLISECONDS).unref();
    const linger = setTimeout(answer, this.outgoing.shouldKeepAlive ? 0 : LINGER_MILLISECONDS);
    incoming.resume().once('end', () => {
      clearTimeout(cut);
      clearTimeout(linger);
      answer();
    });
  }

  createRequest(): Request {
    // srvx reads a body that was already taken from the socket from here.
    if (this.bytes) this.incoming.rawBody = this.bytes;
    return new NodeRequest({ req: this.incoming, res: this.outgoing });
  }

  abort(): void {
    this.outgoing.destroy();
    this.end();
  }

  protected createResponse(body: Reply['body'], status: number): Response {
    return new NodeResponse(body, { status, statusText: STATUS_CODES[status] });
  }

  protected override watchEnd(): void {
    const { outgoing, incoming } = this;
    const { socket } = incoming;
    if (outgoing.closed || socket.destroyed) return queueMicrotask(() => this.end());
    if (outgoing.socket) return void outgoing.on('close', () => this.end());
    // A pipelined response that waits for its turn is not told when the connection goes.
    const end = (): void => {
      socket.off('close', end);
      this.end();
    };
    socket.setMaxListeners(0).on('close', end);
    outgoing.on('close', end);
  }

  /** Writes the outcome. It throws or rejects if Node refuses the status or a header, or the body fails. */
  send(outcome: Outcome): Promise<void> | undefined {
    this.answering(outcome.status);
    const { status } = outcome;
    // A HEAD handler has no body to measure, and may state the length that GET would send.
    const hasLength = status !== 204 && status !== 304 && this.method !== 'HEAD';
    if (!(outcome instanceof Reply) || (typeof outcome.body === 'object' && outcome.body)) {
      const response = this.toResponse(outcome);
      if (hasLength && this.isEmpty(response)) response.headers.set('content-length', '0');
      return sendNodeResponse(this.outgoing, response).then(() => {
        if (this.outgoing.errored && !this.explained) throw this.outgoing.errored;
      });
    }
    const { type } = outcome;
    const body = outcome.body ?? '';
    const pending = this.pendingHeaders;
    const headers: (string | string[])[] = [];
    const measured = hasLength || body !== '';
    if (measured) headers.push('content-length', `${Buffer.byteLength(body)}`);
    if (type && !pending?.has('content-type')) headers.push('content-type', type);
    pending?.forEach((value, name) => (measured && name === 'content-length') || headers.push(name, value));
    this.outgoing.writeHead(status, headers).end(body);
  }
}
