import { createReadStream } from 'node:fs';
import { Controller, cors, Get, Header, NotFoundException } from 'tenon/http';
import { describe, expect, it, vi } from 'vitest';
import { deferred, open, start, transports } from './support.ts';

const INTERNAL_ERROR = '500 {"statusCode":500,"message":"Internal server error"}';

function fixture() {
  const [asked, gate, cancelled] = [deferred(), deferred(), deferred()];

  @Controller()
  class Streams {
    @Get('file')
    @Header('content-disposition', 'attachment')
    @Header('cache-control', 'max-age=600')
    file() {
      return createReadStream(new URL('no-such-file', import.meta.url));
    }
    @Get('generator') async *generator() {
      yield await Promise.reject(new Error('no rows'));
    }
    @Get('response') response() {
      return new Response(new ReadableStream({ pull: () => Promise.reject(new Error('no rows')) }));
    }
    @Get('missing') async *missing() {
      yield await Promise.reject(new NotFoundException('No such export'));
    }
    @Get('empty') async *empty() {}
    @Get('cookies') cookies() {
      const headers = new Headers({ 'set-cookie': 'a=1' });
      headers.append('set-cookie', 'b=2');
      return new Response('text', { status: 202, headers });
    }
    @Get('silent') silent() {
      return new ReadableStream({
        async pull(controller) {
          asked.resolve();
          await gate.promise;
          controller.enqueue('late');
          controller.close();
        },
        cancel: () => cancelled.resolve(),
      });
    }
  }
  return { asked, gate, cancelled, metadata: { controllers: [Streams] } };
}

describe.for(transports)('over %s', (over) => {
  it.for(['/generator', '/response'])('%s, which fails before its first chunk, is a 500', async (path) => {
    const { text, errors } = await start(fixture().metadata, { over });
    expect(await text(`${path}?key=secret`)).toBe(INTERNAL_ERROR);
    expect(errors).toEqual([expect.stringContaining(`GET ${path} failed:\nError: no rows`)]);
  });

  it('an HttpException before the first chunk gets its own answer', async () => {
    const { text, errors } = await start(fixture().metadata, { over });
    expect([await text('/missing'), errors]).toEqual([
      '404 {"message":"No such export","error":"Not Found","statusCode":404}',
      [],
    ]);
  });

  it('a stream that is empty, or has a status and cookies, is sent as it is', async () => {
    const { text, send } = await start(fixture().metadata, { over });
    expect([await text('/empty'), await text('/cookies')]).toEqual(['200 ', '202 text']);
    expect((await send('/cookies')).headers.getSetCookie()).toEqual(['a=1', 'b=2']);
  });
});

it("the error's answer keeps what middleware added, but nothing that described the file", async () => {
  const statuses: number[] = [];
  const watch = (ctx: any, next: any) => (ctx.onFinish((status: number) => statuses.push(status)), next());
  const { send } = await start(fixture().metadata, { over: 'socket', middleware: [watch, cors()] });
  const { headers } = await send('/file');
  const names = ['access-control-allow-origin', 'content-type', 'content-disposition', 'cache-control'];
  expect(names.map((name) => headers.get(name))).toEqual([
    '*',
    'application/json; charset=utf-8',
    null,
    null,
  ]);
  await vi.waitFor(() => expect(statuses).toEqual([500]), 5000);
});

it('app.fetch gives the response of a stream that stays silent', async () => {
  const { metadata, gate } = fixture();
  const response = await (await start(metadata)).send('/silent');
  gate.resolve();
  expect(await response.text()).toBe('late');
});

it('a client that leaves before the first chunk stops the stream', async () => {
  const { metadata, asked, cancelled } = fixture();
  const { url, errors, text } = await start(metadata, { over: 'socket' });
  const socket = await open(url);
  socket.write('GET /silent HTTP/1.1\r\nhost: a\r\n\r\n');
  await asked.promise;
  socket.destroy();
  await cancelled.promise;
  expect([await text('/empty'), errors]).toEqual(['200 ', []]);
});
