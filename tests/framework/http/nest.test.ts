// What the conformance programs cannot show: where tenon/nest goes beyond NestJS, or refuses.
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { finalize, NEVER, startWith } from 'rxjs';
import * as nest from 'tenon/nest';
import {
  Body,
  Controller,
  Cookies,
  Get,
  NestFactory,
  Param,
  Post,
  Req,
  Res,
  Sse,
  StreamableFile,
  UseGuards,
} from 'tenon/nest';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { moduleOf, post, recorder, transports } from './support.ts';

const unsubscribed = vi.fn();
const redirects = {
  canActivate: async (context: nest.ExecutionContext) =>
    !context.switchToHttp().getResponse().redirect('/login'),
};

@Controller()
class Pages {
  @Get('items/:id') item(@Param('id') id: string) {
    return id;
  }
  @Get('items/me') me() {
    return 'specific';
  }
  @Get('text') text() {
    return 'a'.repeat(2000);
  }
  @Get('bytes') bytes() {
    return Buffer.from('ab');
  }
  @Get('response') response() {
    return new Response('web', { status: 202 });
  }
  @Get('cookies') cookies(@Cookies('a') a: string) {
    return a;
  }
  @Get('never') never() {
    return new Promise(() => {});
  }
  @Get('private') @UseGuards(redirects) private() {}
  @Get('twice') twice(@Res() res: any) {
    res.send('once');
    res.json({});
  }
  @Get('big') big(@Res() res: any) {
    return pipeline(Readable.from(Array(100).fill('a'.repeat(10_000))), res);
  }
  @Get('file') file() {
    return new StreamableFile(Readable.from(Array(3).fill('a'.repeat(100_000))));
  }
  @Get('failing-file') failingFile() {
    return new StreamableFile(
      new Readable({
        read() {
          this.destroy(new Error('no such file'));
        },
      }),
    );
  }
  @Get('send-file') sendFile(@Res() res: any) {
    res.sendFile('/a.txt');
  }
  @Sse('events') events() {
    return NEVER.pipe(startWith({ data: 'hi' }), finalize(unsubscribed));
  }
  @Post('form') form(@Body() body: unknown) {
    return body;
  }
  @Post('raw') async raw(@Req() req: any) {
    const chunks: Buffer[] = [];
    await new Promise((resolve) => req.on('data', (chunk: Buffer) => chunks.push(chunk)).on('end', resolve));
    return `${chunks}`;
  }
}

async function create(options: nest.NestApplicationOptions = {}) {
  const { errors, logger } = recorder();
  const app = await NestFactory.create(moduleOf({ controllers: [Pages] }), {
    logger,
    forceCloseConnections: true,
    ...options,
  });
  onTestFinished(() => app.close());
  return { app, errors };
}

describe.for(transports)('over %s', (over) => {
  async function serve(prepare: (app: nest.NestApplication) => unknown = () => {}, options = {}) {
    const { app, errors } = await create(options);
    prepare(app);
    const url = over === 'socket' && (await app.listen(0, '127.0.0.1').then(() => app.getUrl()));
    const send = (path: string, init?: RequestInit) =>
      url ? fetch(url + path, { redirect: 'manual', ...init }) : app.fetch(path, init);
    const text = (path: string, init?: RequestInit) =>
      send(path, init).then(async (response) => `${response.status} ${await response.text()}`);
    return { send, text, errors };
  }

  it.for([false, true])('answers alike with Express middleware present: %s', async (present) => {
    const { text, send, errors } = await serve(
      (app) => present && app.use((_req: any, _res: any, next: any) => setTimeout(next)),
    );
    expect([await text('/bytes'), await text('/response')]).toEqual(['200 ab', '202 web']);
    expect(await text('/cookies', { headers: { cookie: 'x=%; a=b%20c' } })).toBe('200 b c');
    expect(await text('/raw', post('bytes', 'application/xml'))).toBe('201 bytes');
    expect((await send('/text', { method: 'PUT' })).headers.get('allow')).toBe('GET, HEAD');
    expect(await text('/private')).toBe('302 Found. Redirecting to /login');
    expect(await text('/big')).toHaveLength(1_000_004);
    expect(await text('/form', post('{'))).toMatch(/^400/);
    expect(errors).toEqual([]);
    expect(await text('/twice')).toBe('200 once');
    expect(await text('/failing-file')).toMatch(/^500/);
    expect(await text('/send-file')).toMatch(/^500/);
    expect(errors).toEqual(
      ['after they are sent', 'no such file', 'res.sendFile() is not supported'].map((part) =>
        expect.stringContaining(part),
      ),
    );
  });

  it("mixes Tenon's middleware with Express's, which can answer for a handler that hangs", async () => {
    const timeout = (_req: any, res: any, next: any) => (
      setTimeout(() => res.status(503).send('late'), 5),
      next()
    );
    const { send } = await serve((app) =>
      app.use(nest.requestId()).use('/never', timeout).use(nest.compression()),
    );
    const late = await send('/never');
    expect([late.status, await late.text(), late.headers.has('x-request-id')]).toEqual([503, 'late', true]);
    expect(
      (await send('/text', { headers: { 'accept-encoding': 'gzip' } })).headers.get('content-encoding'),
    ).toBe('gzip');
  });

  it('sends every kind of answer through middleware that wraps res, as a session does', async () => {
    const session = (req: any, res: any, next: any) => {
      const { writeHead, end } = res;
      res.writeHead = (...given: any[]) =>
        writeHead.apply(res.cookie('id', req.app.get('trust proxy')), given);
      res.end = (chunk: unknown) => {
        if (!res._header) res._implicitHeader();
        setTimeout(() => end.call(res, chunk));
      };
      next();
    };
    const { send } = await serve((app) => app.set('trust proxy', 2).use(session));
    const lengths = { '/text': 2000, '/bytes': 2, '/response': 3, '/file': 300_000, '/big': 1_000_000 };
    for (const [path, length] of Object.entries(lengths)) {
      const response = await send(path);
      expect([response.headers.get('set-cookie'), (await response.text()).length]).toEqual([
        'id=2; Path=/',
        length,
      ]);
    }
  });

  it('unsubscribes from events when the client goes', async () => {
    unsubscribed.mockClear();
    const { send } = await serve();
    await (await send('/events')).body!.cancel();
    await vi.waitFor(() => expect(unsubscribed).toHaveBeenCalledOnce(), 5000);
  });

  it('unsubscribes from events that a middleware drops', async () => {
    unsubscribed.mockClear();
    const replace = nest.defineMiddleware(async (_ctx, next) => (await next(), new Response('other')));
    expect(await (await serve((app) => app.use(replace))).text('/events')).toBe('200 other');
    await vi.waitFor(() => expect(unsubscribed).toHaveBeenCalledOnce(), 5000);
  });

  it('keeps nested form fields off prototypes, and bounds their depth', async () => {
    const { text } = await serve();
    const form = (body: string) => text('/form', post(body, 'application/x-www-form-urlencoded'));
    expect(
      await form('__proto__[x]=1&a[__proto__][x]=1&constructor[prototype][x]=1&toString[x]=1&b[999999999]=1'),
    ).toBe('201 {"toString":{"x":"1"},"b":{"999999999":"1"}}');
    expect(await form(`a${'[a]'.repeat(40)}=1`)).toMatch(/^400/);
  });

  it('takes a body limit, and routes by specificity when asked', async () => {
    const { text } = await serve((app) => app.useBodyParser('json', { limit: '1kb' }), {
      routeResolutionStrategy: 'specificity',
    });
    expect(await text('/form', post(`"${'a'.repeat(1023)}"`))).toMatch(/^413 .*1024 bytes/);
    expect(await text('/items/me')).toBe('200 specific');
  });
});

it('starts without versioning, although a neutral route shares the path of the default version', async () => {
  @Controller()
  class Versions {
    @Get() current() {
      return 'current';
    }
    @Get() @nest.Version(nest.VERSION_NEUTRAL) neutral() {}
  }
  await using app = await NestFactory.create(moduleOf({ controllers: [Versions] }));
  expect(await (await app.fetch('/')).text()).toBe('current');
});

it('says what it does not support, and what to do instead', async () => {
  const { app } = await create();
  const attempts: (() => unknown)[] = [
    () => app.useStaticAssets('public'),
    () => app.setViewEngine('hbs'),
    () => app.useWebSocketAdapter({}),
    () => app.connectMicroservice({}),
    () => app.set('view cache', true),
    () => app.use((_error: any, _req: any, _res: any, _next: any) => {}),
    () => app.getHttpAdapter().getInstance().get('/'),
    () => nest.Render('index'),
    () => NestFactory.createApplicationContext(moduleOf({}), { preview: true }),
    () => new nest.ExpressAdapter(),
    () => nest.MulterModule.registerAsync({}),
    () => nest.FileInterceptor('file', { dest: 'uploads' } as any),
    () => new nest.FileTypeValidator({ fileType: 'png' }),
    () => NestFactory.createMicroservice(moduleOf({})),
    () => NestFactory.create(moduleOf({}), { httpsOptions: {} } as any),
    () => NestFactory.create(moduleOf({}), { listen() {} } as any),
  ];
  for (const attempt of attempts) {
    await expect(async () => attempt()).rejects.toMatchObject({
      code: 'unsupported',
      message: expect.stringMatching(/not supported by Tenon.\n\w/),
    });
  }
});
