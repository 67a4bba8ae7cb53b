// No spelling of a request reaches a handler past the middleware or the guard that is meant to cover it.
import fc from 'fast-check';
import { of } from 'rxjs';
import {
  Controller,
  Get,
  type Middleware,
  type MiddlewareConsumer,
  Param,
  Post,
  UseGuards,
} from 'tenon/http';
import { Next, NestFactory } from 'tenon/nest';
import { expect, it, onTestFinished } from 'vitest';
import { moduleOf, post, start } from './support.ts';

const deny: Middleware = () => new Response('denied', { status: 403 });

@Controller()
class Files {
  @Get('files/*path') file(@Param('path') path: string) {
    return path;
  }
  @Get('users') users() {
    return 'users';
  }
  @Get('users/:id') user(@Param('id') id: string) {
    return id;
  }
  @Post('users') add() {}
}

const serve = (configure?: (consumer: MiddlewareConsumer) => unknown) =>
  start(moduleOf({ controllers: [Files] }, configure), { globalPrefix: 'api' });

it.for(['a module', 'use()'])('covers every spelling of a path that %s names', async (way) => {
  const { app, text } = await serve(
    (consumer) => way === 'use()' || consumer.apply(deny).forRoutes('files/private'),
  );
  if (way === 'use()') app.use('/api/files/private', deny);
  const spellings = fc.tuple(
    fc.constantFrom('', '/', '%2F', 'a%2F..%2F', 'a/../', '.%2f'),
    fc.constantFrom('private', '%70rivate', 'priva%74%65'),
    fc.constantFrom('/', '//', '%2F', '%5C'),
    fc.constantFrom('key', 'key/', '%25'),
  );
  const isDenied = async (parts: string[]) =>
    void expect(await text(`/api/files/${parts.join('')}`)).toBe('403 denied');
  await fc.assert(fc.asyncProperty(spellings, isDenied), { seed: 4, numRuns: 100 });
  expect(await text('/api/files/private/key', { method: 'HEAD' })).toBe('403 ');
  expect(await text('/api/files/%70rivates')).toBe('200 privates');
});

it('excludes no more and no less than it was told', async () => {
  const { text } = await serve((consumer) =>
    consumer
      .apply(deny)
      .exclude('users/*', 'files/public/*')
      .forRoutes([Files] as any),
  );
  for (const path of ['users', 'users/', 'files/public/..%2Fprivate'])
    expect(await text(`/api/${path}`)).toBe('403 denied');
  expect([await text('/api/users/1/'), await text('/api/users/a%2Fb')]).toEqual(['200 1', '200 a/b']);
});

it("runs a module's middleware for a request whose body is refused", async () => {
  const { text } = await serve((consumer) => consumer.apply(deny).forRoutes('users/:id', 'users'));
  expect(await text('/api/users', post('{'))).toBe('403 denied');
  expect(await text('/api/users/%E0')).toMatch(/^400/);
});

it.for([of(false), new Response(null, { status: 401 })])(
  'takes no truthy refusal for consent: %#',
  async (verdict) => {
    @Controller()
    class Vault {
      @Get() @UseGuards({ canActivate: async () => verdict }) open() {}
    }
    const { text, errors } = await start({ controllers: [Vault] });
    expect(await text('/')).toMatch(/^500/);
    expect(errors).toEqual([expect.stringContaining('A guard gives a boolean')]);
  },
);

it('runs the middleware of the controller that a handler passes on to', async () => {
  @Controller()
  class First {
    @Get('*path') any(@Next() next: () => void) {
      next();
    }
  }
  const root = moduleOf({ controllers: [First, Files] }, (consumer) =>
    consumer
      .apply((_req: any, res: any) => res.sendStatus(403))
      .exclude('users/:id')
      .forRoutes(Files),
  );
  const app = await NestFactory.create(root);
  onTestFinished(() => app.close());
  expect([(await app.fetch('/users')).status, await (await app.fetch('/users/1')).text()]).toEqual([
    403,
    '1',
  ]);
});
