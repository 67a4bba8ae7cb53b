// The request and the response work with the web's own functions, also where srvx stands behind them.
import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import { All, Controller, Ctx, type HttpContext, Post, Query, Req, StreamBody } from 'tenon/http';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { deferred, open, post, start, transports } from './support.ts';

@Controller()
class Origin {
  @All('echo') async echo(@Req() request: Request) {
    return `${request.method} ${request.headers.get('x-a')} ${await request.text()}`;
  }
  @All('url') url(@Ctx() ctx: HttpContext) {
    return ctx.url.href;
  }
  @All('encoded') encoded(@Query('as') encoding: string) {
    const body = encoding === 'gzip' ? gzipSync('plain') : 'opaque';
    return new Response(body, { headers: { 'content-encoding': encoding, connection: 'close' } });
  }
}

async function startProxy(over: 'fetch' | 'socket') {
  const origin = await start({ controllers: [Origin] }, { over: 'socket' });

  @Controller()
  class Proxy {
    @Post('copy') copy(@Req() request: Request) {
      return new Request(request, { method: 'PUT' }).text();
    }
    @Post('stream') @StreamBody() stream(@Req() request: Request) {
      return new Request(request).text();
    }
    @All('*rest') forward(@Ctx() ctx: HttpContext) {
      ctx.headers.set('x-a', 'added');
      return fetch(new Request(origin.url + ctx.path + ctx.url.search, ctx.request));
    }
  }
  return start({ controllers: [Proxy] }, { over });
}

describe.for(transports)('over %s', (over) => {
  it('new Request() and fetch() take the request', async () => {
    const { text } = await startProxy(over);
    expect(await text('/copy', post('[ 1 ]'))).toBe('201 [ 1 ]');
    expect(await text('/stream', post('{not json'))).toBe('201 {not json');
    expect([await text('/echo'), await text('/echo', post('[]'))]).toEqual([
      '200 GET added ',
      '200 POST added []',
    ]);
  });

  it('a fetched response loses its encoding only if fetch() has undone it', async () => {
    const { send } = await startProxy(over);
    const seen = async (encoding: string) => {
      const response = await send(`/encoded?as=${encoding}`);
      expect(response.headers.get('connection')).not.toBe('close');
      return [response.headers.get('content-encoding'), await response.text()];
    };
    expect(await seen('gzip')).toEqual([null, 'plain']);
    expect(await seen('compress')).toEqual(['compress', 'opaque']);
  });

  it("the request's signal, and its clone's, abort when the client goes", async () => {
    const signals = deferred<AbortSignal[]>();
    const clones: Request[] = [];
    const hang = ({ request }: HttpContext) => {
      clones.push(request.clone());
      signals.resolve([request.signal, clones[0]!.signal]);
      return new Promise<Response>(() => {});
    };
    const { send } = await start({}, { over, middleware: [hang] });
    const client = new AbortController();
    onTestFinished(() => client.abort());
    send('/', { signal: client.signal }).catch(() => {});
    const aborted = async () => (await signals.promise).map((signal) => signal.aborted);
    expect(await aborted()).toEqual([false, false]);
    client.abort();
    await vi.waitFor(async () => expect(await aborted()).toEqual([true, true]), 5000);
  });
});

it.for([
  ['TRACE /echo', 'a', 'TRACE 1 '],
  ['GET /echo', 'a:99999', 'GET 1 '],
  ['GET /url', 'shop.example:81', 'http://shop.example:81/url'],
  ['GET /url', 'a:99999', 'http://_invalid_/url'],
  ['GET /url', '1.2.3.4.5', 'http://_invalid_/url'],
  ['GET /url', 'a/b?', 'http://_invalid_/url'],
])('%s is served with the host %s', async ([line, host, body]) => {
  const socket = await open((await start({ controllers: [Origin] }, { over: 'socket' })).url);
  socket.write(`${line} HTTP/1.1\r\nhost: ${host}\r\nx-a: 1\r\nconnection: close\r\n\r\n`);
  await once(socket, 'close');
  expect(socket.received.split('\r\n\r\n')[1]).toBe(body);
});
