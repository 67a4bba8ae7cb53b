import { once } from 'node:events';
import { request } from 'node:http';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import {
  Body,
  BodyLimit,
  Controller,
  Ctx,
  Get,
  type HttpContext,
  HttpException,
  Param,
  Post,
  Query,
} from 'tenon/http';
import { describe, expect, it, vi } from 'vitest';
import { open, post, start, transports } from './support.ts';

@Controller()
class Echo {
  @Post() echo(@Body() body: unknown) {
    return { body };
  }
  @Post('length') length(@Body() body: string) {
    return body.length;
  }
  @Post('tiny') @BodyLimit(4) tiny(@Body() body: string) {
    return body;
  }
  @Post('field') field(@Body('constructor') field: unknown) {
    return typeof field;
  }
  @Post('upload') async upload(@Body('file') file: File, @Body('tag') tags: string[]) {
    return [file.name, await file.text(), tags];
  }
  @Get('items/:id') item(@Param('id') id: string, @Query() query: object) {
    return { id, query };
  }
  @Get('crash') crash() {
    throw Object.assign(new Error('password=hunter2'), { statusCode: 400 });
  }
  @Get('bigint') bigint() {
    return { n: 1n };
  }
  @Get('unsendable') unsendable() {
    throw new HttpException({ n: 1n }, 400);
  }
  @Get('bad-header') badHeader(@Ctx() ctx: HttpContext) {
    ctx.setHeader('x-a', 'one\r\nx-b: two');
  }
  @Get('bad-status') badStatus(@Ctx() ctx: HttpContext) {
    ctx.status = 42;
  }
}

const MEGABYTE = 1024 * 1024;
const FORM = 'application/x-www-form-urlencoded';

describe.for(transports)('over %s', (over) => {
  const serve = () => start({ controllers: [Echo] }, { over });

  it('answers what is malformed with a 400, and logs nothing', async () => {
    const { send, errors } = await serve();
    const bodies = [
      post('{"a":'),
      post(new Uint8Array([0x22, 0xff, 0x22])),
      post('a=%E0%A4', FORM),
      post('x', 'multipart/form-data; boundary=b'),
      post('x', 'multipart/form-data'),
      post('{}', undefined, { 'content-encoding': 'gzip' }),
    ];
    for (const init of bodies) expect((await send('/', init)).status).toBe(400);
    for (const path of ['/items/%zz', '/items/%E0%A4', '/items/1?q=%', '/none/%'])
      expect((await send(path)).status).toBe(400);
    expect(errors).toEqual([]);
  });

  it('reads JSON however it was saved', async () => {
    const { text } = await serve();
    const json = '"Küche"\r\n';
    const utf16 = Buffer.from(`\ufeff${json}`, 'utf16le');
    const variants = [
      post(`\ufeff${json}`),
      post(json, 'Application/Problem+JSON ; Charset="UTF-8"'),
      post(Buffer.from(json, 'latin1'), 'application/json; charset=iso-8859-1'),
      post(Buffer.from(json, 'utf16le'), 'application/json;charset=utf-16le'),
      post(utf16, 'application/json; charset=utf-8'),
      post(Buffer.from(utf16).swap16()),
      post(Buffer.from(json, 'utf16le').swap16(), 'application/json; charset=utf-16'),
      post(gzipSync(json), undefined, { 'content-encoding': 'gzip' }),
      post('\ufeffKüche', 'text/plain'),
    ];
    for (const init of variants) expect(await text('/', init)).toBe('201 {"body":"Küche"}');
    expect(await text('/', post(json, 'application/json; charset=klingon'))).toMatch(/^415 .*klingon/);
    expect(await text('/', post(json, undefined, { 'content-encoding': 'lzma' }))).toMatch(/^415 .*lzma/);
  });

  it('reads forms and uploads', async () => {
    const { text } = await serve();
    expect(await text('/', post('a=1&a=2&b=x+%C3%BC', FORM))).toBe('201 {"body":{"a":["1","2"],"b":"x ü"}}');
    const body = new FormData();
    body.append('file', new File(['hello'], 'ü.txt'));
    for (const tag of ['a', 'b']) body.append('tag', tag);
    expect(await text('/upload', { method: 'POST', body })).toBe('201 ["ü.txt","hello",["a","b"]]');
  });

  it('drops the keys that reach a prototype', async () => {
    const { text } = await serve();
    expect(await text('/', post('{"a":{"__proto__":{"x":1}},"constructor":{"prototype":{"x":1}}}'))).toBe(
      '201 {"body":{"a":{}}}',
    );
    expect(await text('/', post('{"__pr\\u006fto__":{"x":1},"constructor":"kept"}'))).toBe(
      '201 {"body":{"constructor":"kept"}}',
    );
    expect(await text('/', post('__proto__=1&__proto__=2&toString=3', FORM))).toBe(
      '201 {"body":{"toString":"3"}}',
    );
    expect(await text('/items/1?__proto__=1&__proto__=2')).toBe('200 {"id":"1","query":{}}');
    expect(await text('/field', post('{}'))).toBe('201 undefined');
  });

  it('takes a body up to the limit, and not a byte more, even once inflated', async () => {
    const { text } = await serve();
    expect(await text('/length', post('a'.repeat(MEGABYTE), 'text/plain'))).toBe(`201 ${MEGABYTE}`);
    expect(await text('/length', post('a'.repeat(MEGABYTE + 1), 'text/plain'))).toMatch(
      /^413 .*1048576 bytes/,
    );
    expect(
      await text(
        '/length',
        post(gzipSync('a'.repeat(MEGABYTE + 1)), 'text/plain', { 'content-encoding': 'gzip' }),
      ),
    ).toMatch(/^413/);
    expect([
      await text('/tiny', post('abcd', 'text/plain')),
      await text('/tiny', post('abcde', 'text/plain')),
    ]).toEqual(['201 abcd', expect.stringMatching(/^413/)]);
  });

  it.for(['/crash', '/bigint', '/unsendable', '/bad-header', '/bad-status'])(
    'logs %s, and tells the client nothing',
    async (path) => {
      const { text, errors } = await serve();
      expect(await text(path)).toBe('500 {"statusCode":500,"message":"Internal server error"}');
      expect(errors).toHaveLength(1);
    },
  );

  it('never fails on arbitrary bytes', async () => {
    const { send, errors } = await serve();
    const types = fc.constantFrom(
      'application/json',
      FORM,
      'text/plain; charset=utf-16',
      'multipart/form-data; boundary=-',
      'image/png',
    );
    const check = async (bytes: Uint8Array, type: string) =>
      void expect([201, 400]).toContain((await send('/', post(bytes, type))).status);
    await fc.assert(fc.asyncProperty(fc.uint8Array(), types, check), { seed: 4, numRuns: 60 });
    expect(errors).toEqual([]);
  });
});

describe('on a raw socket', () => {
  const serve = () => start({ controllers: [Echo] }, { over: 'socket' });
  const HEAD = 'POST / HTTP/1.1\r\nhost: a\r\ncontent-type: text/plain\r\n';

  it('refuses a declared length before any of the body comes', async () => {
    const socket = await open((await serve()).url);
    socket.write(`${HEAD}content-length: 5000000000\r\n\r\n`);
    await vi.waitFor(() => expect(socket.received).toMatch(/^HTTP\/1.1 413/), 5000);
  });

  it('refuses a chunked body before it ends, and the connection serves on', async () => {
    const socket = await open((await serve()).url);
    socket.write(
      `${HEAD}transfer-encoding: chunked\r\n\r\n${`10000\r\n${'a'.repeat(65_536)}\r\n`.repeat(17)}`,
    );
    await vi.waitFor(() => expect(socket.received).toMatch(/^HTTP\/1.1 413/), 5000);
    socket.write('0\r\n\r\nGET /items/1 HTTP/1.1\r\nhost: a\r\n\r\n');
    await vi.waitFor(() => expect(socket.received).toContain('{"id":"1"'), 5000);
  });

  it('gets the 413 to a client that closes its connection after one request', async () => {
    const sent = request((await serve()).url, { method: 'POST', agent: false }).end(
      Buffer.alloc(2 * MEGABYTE),
    );
    expect((await once(sent, 'response'))[0].resume().statusCode).toBe(413);
  });

  it.for(['/x/../items/1', '/x/%2E%2e/items/1', '/items\\1', 'http://a/items/1', '/items/1#x'])(
    'routes %s as its URL reads',
    async (target) => {
      const socket = await open((await serve()).url);
      socket.write(`GET ${target} HTTP/1.1\r\nhost: a\r\n\r\n`);
      await vi.waitFor(() => expect(socket.received).toContain('{"id":"1"'), 5000);
    },
  );
});
