// Bodies, parameter decorators, the members of `req`, uploads and CORS.
import {
  Body,
  Controller,
  createParamDecorator,
  type ExecutionContext,
  Get,
  Headers,
  Ip,
  MaxFileSizeValidator,
  Module,
  ParseFilePipe,
  ParseIntPipe,
  Post,
  Req,
  UploadedFile,
  UploadedFiles,
  UseInterceptors,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FileFieldsInterceptor, FileInterceptor, FilesInterceptor } from '@nestjs/platform-express';
import { json, print } from '../client.ts';

const HeaderValue = createParamDecorator(
  async (name: string, context: ExecutionContext) =>
    context.switchToHttp().getRequest().headers[name ?? 'x-n'],
);
const describe = (file: any) =>
  file && [file.fieldname, file.originalname, file.mimetype, file.size, `${file.buffer}`];

@Controller()
class Echo {
  @Post('body') body(@Body() body: unknown, @Body('a') a: unknown) {
    return { body, a };
  }
  @Post('raw') raw(@Req() req: any) {
    return req.rawBody.toString();
  }
  @Get('headers') headers(@Headers('X-N') one: string, @Headers() all: any, @Ip() ip: string) {
    return [one, all['x-n'], ip];
  }
  @Get('custom') custom(
    @HeaderValue('x-n', ParseIntPipe) named: number,
    @HeaderValue(ParseIntPipe) unnamed: number,
    @HeaderValue() plain: string,
  ) {
    return [named, unnamed, plain];
  }

  @Get('accepts') accepts(@Req() req: any) {
    return [
      req.accepts('html', 'json'),
      req.acceptsLanguages('en', 'fr'),
      req.acceptsEncodings('br', 'identity'),
    ];
  }

  @Post('req/:id')
  req(@Req() req: any) {
    const names = 'method url originalUrl baseUrl path params query body hostname protocol secure xhr ip ips';
    const asked = [
      req.route.path,
      req.get('Content-Type'),
      req.is('json'),
      req.is('text/*'),
      req.accepts('html', 'json'),
      req.res.req === req,
    ];
    return [names.split(' ').map((name) => [name, req[name]]), asked];
  }

  @Post('file')
  @UseInterceptors(FileInterceptor('file'))
  file(@UploadedFile() file: unknown, @Body() body: unknown) {
    return [describe(file), body];
  }

  @Post('small')
  @UseInterceptors(FileInterceptor('file'))
  small(
    @UploadedFile(new ParseFilePipe({ validators: [new MaxFileSizeValidator({ maxSize: 3 })] }))
    file: unknown,
  ) {
    return describe(file);
  }

  @Post('limited')
  @UseInterceptors(FileInterceptor('file', { limits: { fileSize: 3 } }))
  limited() {}

  @Post('files')
  @UseInterceptors(FilesInterceptor('file', 2))
  files(@UploadedFiles() files: unknown[]) {
    return files.map(describe);
  }

  @Post('fields')
  @UseInterceptors(FileFieldsInterceptor([{ name: 'a' }, { name: 'b' }]))
  fields(@UploadedFiles() files: Record<string, unknown[]>) {
    return Object.entries(files).map(([name, list]) => [name, list.map(describe)]);
  }
}

@Module({ controllers: [Echo] })
class App {}

function upload(...names: string[]): RequestInit {
  const body = new FormData();
  body.append('note[title]', 'hello');
  for (const name of names) body.append(name, new File(['hello'], 'a.txt', { type: 'text/plain' }));
  return { method: 'POST', body };
}

const headers = { 'x-n': '5' };
const proxied = {
  'content-type': 'application/json',
  accept: 'text/html;q=0.1, application/json',
  'x-forwarded-for': '192.0.2.1, 192.0.2.2',
  'x-forwarded-proto': 'https',
};
await print(await NestFactory.create(App, { logger: false, rawBody: true }), [
  ['/body', json({ a: [1] })],
  ['/body', json([1])],
  ['/body', { ...json(0), body: '' }],
  ['/body', { ...json(0), body: '{bad' }],
  ['/body', { method: 'POST' }],
  ['/body', { method: 'POST', body: new URLSearchParams('a=1&a=2&b[c]=ü&d[]=1&e[0][x]=1&e[1][x]=2') }],
  ['/raw', { ...json(0), body: '{ "a" : 1 }' }],
  ['/headers', { headers }],
  ['/custom', { headers }],
  '/custom',
  ['/req/7?q=1', { ...json({ a: 1 }), headers: proxied }],
  ...[
    ['text/html;q=0, */*', 'en-US, fr;q=0.9, en;q=0.8', 'gzip'],
    ['text/*;q=0.1, */*;q=0.5', 'en;q=0, *', 'gzip, identity;q=0'],
    ['application/json, text/html', 'FR-ca', '*'],
    ['image/png', 'de', 'br;q=0, *'],
  ].map(([accept, language, encoding]): [string, RequestInit] => [
    '/accepts',
    { headers: { accept, 'accept-language': language, 'accept-encoding': encoding } },
  ]),
  ['/file', upload('file')],
  ['/file', upload()],
  ['/file', upload('other')],
  ['/small', upload('file')],
  ['/small', upload()],
  ['/limited', upload('file')],
  ['/files', upload('file', 'file')],
  ['/files', upload('file', 'file', 'file')],
  ['/fields', upload('a', 'b', 'a')],
]);

const behindProxy = await NestFactory.create<any>(App, { logger: false });
behindProxy.set('trust proxy', 1);
behindProxy.set('query parser', 'extended');
await print(behindProxy, [['/req/7?q[a][]=1', { ...json({}), headers: proxied }]]);

const origin = 'https://shop.example';
for (const cors of [
  true,
  { origin: [origin], credentials: true, maxAge: 60, exposedHeaders: ['a', 'b'] },
  { origin: /other/, allowedHeaders: 'x-b' },
  { origin: (_: unknown, done: any) => done(null, true) },
]) {
  await print(await NestFactory.create(App, { logger: false, cors }), [
    ['/missing', { headers: { origin } }],
    [
      '/body',
      {
        method: 'OPTIONS',
        headers: { origin, 'access-control-request-method': 'POST', 'access-control-request-headers': 'x-a' },
      },
    ],
  ]);
}
