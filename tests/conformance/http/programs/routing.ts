// Path syntax, precedence, inheritance, the global prefix, RouterModule and hosts.
import {
  All,
  Controller,
  Delete,
  Get,
  Head,
  HostParam,
  Module,
  Options,
  Param,
  Patch,
  Put,
  Query,
  RequestMethod,
} from '@nestjs/common';
import { NestFactory, RouterModule } from '@nestjs/core';
import { print } from '../client.ts';

@Controller()
class Paths {
  @Get() root() {
    return 'root';
  }
  @Get('star/*') star(@Param() params: object) {
    return params;
  }
  @Get('named/*rest') named(@Param('rest') rest: string[]) {
    return rest;
  }
  @Get('braced/{*rest}') braced(@Param() params: object) {
    return params;
  }
  @Get('legacy/(.*)') legacy(@Param() params: object) {
    return params;
  }
  @Get('optional{/:id}') optional(@Param() params: object) {
    return params;
  }
  @Get('file/:name.:extension') file(@Param() params: object) {
    return params;
  }
  @Get('first/:id') byId(@Param('id') id: string) {
    return `id ${id}`;
  }
  @Get('first/me') me() {
    return 'me';
  }
  @Get(['one', '/two/']) either() {
    return 'either';
  }
  @Get('query') query(@Query() query: object, @Query('a') a: unknown) {
    return { query, a };
  }
  @All('any') any() {
    return 'any';
  }
  @Head('verbs') head() {}
  @Put('verbs') put() {
    return 'put';
  }
  @Patch('verbs') patch() {
    return 'patch';
  }
  @Delete('verbs') delete() {
    return 'delete';
  }
  @Options('verbs') options() {
    return 'options';
  }
}

class Base {
  @Get(':id') find(@Param('id') id: string) {
    return `${this.constructor.name} ${id}`;
  }
  @Get('hidden/route') hidden() {
    return 'base';
  }
}

@Controller(['cats', 'kittens'])
class Cats extends Base {
  @Get('own') own() {
    return 'own';
  }
  override hidden() {
    return 'undecorated';
  }
}

@Controller({ path: 'where', host: ':first.0.0.1' })
class ThisHost {
  @Get() get(@HostParam('first') first: string) {
    return first;
  }
}

@Controller({ path: 'where', host: 'admin.example' })
class OtherHost {
  @Get() get() {
    return 'admin';
  }
}

@Controller('panel')
class Panel {
  @Get() get() {
    return 'panel';
  }
}

@Module({ controllers: [Panel] })
class Admin {}

@Module({
  imports: [Admin, RouterModule.register([{ path: 'staff', children: [{ path: 'admin', module: Admin }] }])],
  controllers: [Paths, Cats, OtherHost, ThisHost],
})
class App {}

await print(await NestFactory.create(App, { logger: false }), [
  ...'/ /star /star/ /star/a/b /named/ /named/a/b%20c /braced /braced/ /braced/a /legacy/a/b /optional /optional/1'.split(
    ' ',
  ),
  ...'/file/a.tar.gz /first/me /FIRST/Me/ /first/a%2Fb /first/1/2 /first// /one /two /missing?x=1'.split(' '),
  ...'/query /query?a=1&a=2&b[c]=1&d&e=a+b&f=%zz /cats/own /cats/7 /kittens/7 /cats/hidden/route /where /panel /staff/admin/panel'.split(
    ' ',
  ),
  ...['HEAD', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'].map((method): [string, RequestInit] => [
    '/verbs',
    { method },
  ]),
  ['/any', { method: 'POST' }],
  ['/one', { method: 'HEAD' }],
]);

const prefixed = await NestFactory.create(App, { logger: false });
prefixed.setGlobalPrefix('/api/', {
  exclude: [
    'one',
    { path: 'first/:x', method: RequestMethod.GET },
    { path: 'two', method: RequestMethod.POST },
  ],
});
await print(
  prefixed,
  '/api /one /api/one /first/3 /first/me /api/two /api/cats/7 /api/staff/admin/panel'.split(' '),
);
