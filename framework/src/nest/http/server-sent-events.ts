import { HttpException } from '../../http/exceptions/http-exception.ts';
import type { HttpContext } from '../../http/request/http-context.ts';
import { type Bytes, type Outcome, Reply, toBytes } from '../../http/server/outcome.ts';
import { isObservable } from './observables.ts';

/** One event of an `@Sse()` route. */
export interface MessageEvent {
  /** An object is sent as JSON. */
  data: string | object;
  /** The default counts from 1. */
  id?: string;
  type?: string;
  /** Milliseconds for the browser to wait before it reconnects. */
  retry?: number;
}

export const SSE_KEY = '__sse__';

const HEADERS = {
  'cache-control': 'private, no-cache, no-store, must-revalidate, max-age=0, no-transform',
  pragma: 'no-cache',
  expires: '0',
  'x-accel-buffering': 'no',
};

function format({ type, id, retry, data = '' }: MessageEvent): string {
  const lines = (typeof data === 'object' ? JSON.stringify(data) : `${data}`).split(/\r\n|\r|\n/);
  const fields = Object.entries({ event: type, id, retry })
    .filter(([, value]) => value != null)
    .map(([name, value]) => `${name}: ${`${value}`.replace(/[\r\n]/g, '')}`);
  return `${[...fields, ...lines.map((line) => `data: ${line}`)].join('\n')}\n\n`;
}

/** Sends what an Observable gives as events, until it ends or the client goes. */
export function eventStream(ctx: HttpContext, source: unknown): Outcome {
  if (!isObservable(source)) throw new TypeError('An @Sse() handler must return an Observable.');
  for (const [name, value] of Object.entries(HEADERS)) ctx.setHeader(name, value);
  let count = 0;
  let subscription: { unsubscribe(): void };
  const body = new ReadableStream<Bytes>({
    start(controller) {
      const send = (event: MessageEvent): void =>
        controller.enqueue(toBytes(format({ ...event, id: event.id ?? `${++count}` })));
      const fail = (error: unknown): void => {
        if (!(error instanceof HttpException)) ctx.dispatcher.report(error, ctx);
        send({
          type: 'error',
          data: error instanceof HttpException ? error.message : 'Internal server error',
        });
        controller.close();
      };
      // An empty line gets the headers out before the first event.
      controller.enqueue(toBytes('\n'));
      subscription = source.subscribe({
        next(value) {
          try {
            send((Object(value) === value ? value : { data: value }) as MessageEvent);
          } catch (error) {
            ctx.dispatcher.report(error, ctx);
          }
        },
        error: fail,
        complete: () => controller.close(),
      });
    },
    cancel: () => subscription.unsubscribe(),
  });
  // Nobody cancels a stream that a middleware has replaced.
  ctx.exchange.onEnd(() => subscription.unsubscribe());
  return new Reply(ctx.status, body, 'text/event-stream');
}
