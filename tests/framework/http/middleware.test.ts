import { gunzipSync } from 'node:zlib';
import { Injectable, Module, Scope } from 'tenon';
import {
  bearerAuth,
  compression,
  Controller,
  cors,
  Ctx,
  Get,
  GoneException,
  Header,
  type HttpContext,
  type Middleware,
  type MiddlewareConsumer,
  type NextMiddleware,
  Post,
  Query,
  requestId,
  requestLogger,
  timing,
} from 'tenon/http';
import { describe, expect, it, vi } from 'vitest';
import { post, start, transports } from './support.ts';

@Injectable({ scope: Scope.REQUEST })
class Notes {
  list: string[] = [];
}

@Controller()
class Pages {
  constructor(private notes: Notes) {}
  @Get('ok') ok() {
    return 'ok';
  }
  @Post('notes/:id') read(@Ctx() ctx: HttpContext) {
    return [ctx.state, this.notes.list];
  }
  @Get('state') state(@Ctx() ctx: HttpContext) {
    return ctx.state;
  }
  @Get('gone') gone() {
    throw new GoneException();
  }
  @Get('crash') async crash() {
    throw new Error('secret');
  }
  @Get('text') @Header('etag', '"v1"') text(@Query('n') n: string) {
    return 'a'.repeat(Number(n));
  }
  @Get('events') @Header('content-type', 'text/event-stream') events() {
    return 'a'.repeat(5000);
  }
}

describe.for(transports)('over %s', (over) => {
  const serve = (...middleware: Middleware<any>[]) =>
    start({ controllers: [Pages], providers: [Notes] }, { over, middleware });

  it('runs in order and unwinds in reverse, for unmatched routes and preflights too', async () => {
    const steps: string[] = [];
    const mark =
      (name: string): Middleware =>
      async (_ctx, next) => {
        steps.push(name);
        const response = await next();
        steps.push(`${name}:${response.status}`);
        response.headers.append('x-out', name);
        return response;
      };
    const { app, send } = await serve(mark('a'));
    app.use(mark('b'));
    expect((await send('/ok')).headers.get('x-out')).toBe('b, a');
    await send('/none');
    await send('/ok', { method: 'OPTIONS' });
    expect(steps.join(' ')).toBe('a b b:200 a:200 a b b:404 a:404 a b b:405 a:405');
  });

  it('catches what is thrown further in', async () => {
    const { text, errors } = await serve((_ctx, next) =>
      next().catch((error) => new Response(error.message, { status: 503 })),
    );
    expect([await text('/crash'), await text('/gone'), errors]).toEqual(['503 secret', '503 Gone', []]);
  });

  it('replaces a body without keeping its length', async () => {
    const { text } = await serve(async (_ctx, next) => {
      const response = await next();
      return new Response(`${await response.text()}, and more`, response);
    });
    expect(await text('/ok')).toBe('200 ok, and more');
  });

  it('sees the request, and shares state and scope with the handler', async () => {
    const { send } = await serve(async (ctx, next) => {
      const { controller, handlerName, definition } = ctx.route!;
      ctx.state.seen = [
        ctx.params,
        ctx.query,
        ctx.headers.get('x-a'),
        ctx.body,
        ctx.url.pathname,
        controller.name,
        handlerName,
        definition,
      ];
      ctx.container.get(Notes).list.push('get');
      (await ctx.container.resolve(Notes)).list.push('resolve');
      return next();
    });
    expect(await (await send('/notes/7?q=1', post('{"b":2}', undefined, { 'x-a': 'h' }))).json()).toEqual([
      {
        seen: [
          { id: '7' },
          { q: '1' },
          'h',
          { b: 2 },
          '/notes/7',
          'Pages',
          'read',
          { method: 'POST', path: '/notes/:id' },
        ],
      },
      ['get', 'resolve'],
    ]);
  });

  it('explains a forgotten return and a second next()', async () => {
    const forgets: any = (_ctx: unknown, next: NextMiddleware) => void next();
    const first = await serve(forgets);
    expect(await first.text('/crash')).toMatch(/^500/);
    expect(first.errors).toEqual([expect.stringContaining('Middleware forgets did not return a Response')]);
    const second = await serve(async (_ctx, next) => (await next(), next()));
    expect(await second.text('/ok')).toMatch(/^500/);
    expect(second.errors).toEqual([expect.stringContaining('Middleware number 1 called next() twice')]);
  });

  it('puts CORS, the request id and the timing on errors too, and logs the real status', async () => {
    const log = vi.fn();
    const { send } = await serve(
      requestLogger({ log }),
      requestId(),
      timing(),
      cors({ origin: [/\.example$/g] }),
    );
    const origin = 'https://a.example';
    for (const [path, init, status] of [
      ['/ok', {}, 200],
      ['/crash', {}, 500],
      ['/none', {}, 404],
      ['/notes/1', post('{'), 400],
    ] as const) {
      const { headers } = await send(`${path}?secret=1`, {
        ...init,
        headers: { 'content-type': 'application/json', origin },
      });
      expect([headers.get('access-control-allow-origin'), headers.get('vary')]).toEqual([origin, 'Origin']);
      expect(headers.get('server-timing')).toMatch(/^total;dur=\d+\.\d$/);
      const entry = { path, status, requestId: headers.get('x-request-id') };
      await vi.waitFor(() => expect(log).toHaveBeenLastCalledWith(expect.objectContaining(entry)));
    }
    const stranger = await send('/ok', { headers: { origin: 'https://a.test', 'x-request-id': 'a b' } });
    expect(stranger.headers.has('access-control-allow-origin')).toBe(false);
    expect(stranger.headers.get('x-request-id')).toMatch(/^[\da-f-]{36}$/);
    expect((await send('/ok', { headers: { 'x-request-id': 'mine' } })).headers.get('x-request-id')).toBe(
      'mine',
    );
  });

  it('asks for a bearer token, but not on a preflight', async () => {
    const { send, text } = await serve(cors(), bearerAuth({ token: ['one', 'two'] }));
    const as = (authorization: string) => send('/ok', { headers: { authorization } });
    const statuses = ['bearer two', 'Bearer tw', 'Bearer twoo', 'Basic two', 'Bearer'].map(
      async (value) => (await as(value)).status,
    );
    expect(await Promise.all(statuses)).toEqual([200, 401, 401, 401, 401]);
    expect((await send('/ok')).headers.get('www-authenticate')).toBe('Bearer');
    expect(
      await text('/ok', { method: 'OPTIONS', headers: { 'access-control-request-method': 'GET' } }),
    ).toBe('204 ');

    const verified = await serve(bearerAuth({ verify: async (token) => token === 'good' && 'ada' }));
    expect(await verified.text('/state', { headers: { authorization: 'Bearer good' } })).toBe(
      '200 {"user":"ada"}',
    );
    expect(await verified.text('/state', { headers: { authorization: 'Bearer bad' } })).toMatch(/^401/);
  });

  it('compresses what is worth it, as the client allows', async () => {
    const { send } = await serve(compression());
    const get = (path: string, accepted: string) => send(path, { headers: { 'accept-encoding': accepted } });
    const cases = [
      ['/text?n=5000', 'gzip;q=0.5, deflate'],
      ['/text?n=5000', '*'],
      ['/text?n=5000', 'gzip;q=0, br'],
      ['/text?n=5', 'gzip'],
      ['/events', 'gzip'],
    ];
    const encodings = cases.map(async ([path, accepted]) =>
      (await get(path!, accepted!)).headers.get('content-encoding'),
    );
    expect(await Promise.all(encodings)).toEqual(['deflate', 'gzip', null, null, null]);
    const response = await get('/text?n=5000', 'gzip');
    expect([response.headers.get('vary'), response.headers.get('etag')]).toEqual([
      'Accept-Encoding',
      'W/"v1"',
    ]);
    const bytes = Buffer.from(await response.arrayBuffer());
    expect(`${over === 'fetch' ? gunzipSync(bytes) : bytes}`).toBe('a'.repeat(5000));
  });
});

it("applies a module's injectable middleware to its own routes only", async () => {
  @Injectable()
  class Audit {
    constructor(private notes: Notes) {}
    use(_ctx: HttpContext, next: NextMiddleware) {
      this.notes.list.push('audit');
      return next();
    }
  }
  @Controller('other')
  class Other {
    @Get() get() {
      return 'other';
    }
  }
  const deny: Middleware = () => new Response('denied', { status: 403 });
  @Module({ controllers: [Pages], providers: [Notes] })
  class Feature {
    configure(consumer: MiddlewareConsumer) {
      consumer.apply(Audit).forRoutes(Pages).apply(deny).exclude('notes/:id').forRoutes();
    }
  }
  const { text } = await start({ imports: [Feature], controllers: [Other] }, { globalPrefix: 'api' });
  expect(await text('/api/notes/1', { method: 'POST' })).toBe('201 [{},["audit"]]');
  expect([await text('/api/ok'), await text('/api/other')]).toEqual(['403 denied', '200 other']);
});

it('refuses a class where a function is due', async () => {
  const { app } = await start({});
  expect(() => app.use(class Audit {} as any)).toThrow(/Audit is not a middleware function.\n.*configure/);
});
