// Handlers that pass a request on, and middleware that is mounted on a path or sends the request elsewhere.
import {
  Controller,
  Get,
  type MiddlewareConsumer,
  Module,
  Next,
  Param,
  Put,
  Query,
  Req,
  RequestMethod,
  UseGuards,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { print, steps } from '../client.ts';

const place = (name: string) => (req: any, _res: unknown, next: () => void) => {
  steps.push([name, req.baseUrl, req.url, req.path, req.originalUrl].join('|'));
  next();
};

@Controller('pages')
class Pages {
  @Get(':slug') async page(@Param('slug') slug: string, @Next() next: (error?: unknown) => void) {
    steps.push(`page ${slug}`);
    await Promise.resolve();
    next();
  }
}

@Controller('pages')
class Fallback {
  @Get('about') about(@Req() req: any) {
    return [req.params, req.url, req.baseUrl];
  }
  @Get('staff') @UseGuards({ canActivate: async () => false }) staff() {}
  @Get('locked') locked() {
    return 'open';
  }
}

@Controller('items')
class Items {
  @Get(':id') one(@Param('id') id: string, @Query() query: object, @Req() req: any) {
    return [id, query, req.url, req.originalUrl];
  }
  @Put(':id') put(@Param('id') id: string) {
    return `put ${id}`;
  }
}

@Module({ controllers: [Pages, Fallback, Items] })
class App {
  configure(consumer: MiddlewareConsumer) {
    consumer.apply(place('star')).forRoutes('*');
    consumer.apply(place('named')).forRoutes('{*rest}');
    consumer.apply(place('text')).forRoutes('items');
    consumer.apply(place('below')).forRoutes('items/*rest');
    consumer.apply(place('all')).forRoutes({ path: 'items/:id', method: RequestMethod.ALL });
    consumer.apply(place('get')).forRoutes({ path: 'items/:id', method: RequestMethod.GET });
    consumer.apply(place('controller')).forRoutes(Items);
    consumer.apply((_req: any, res: any) => res.status(401).send('shut')).forRoutes('pages/locked');
  }
}

const app = await NestFactory.create(App, { logger: false });
app.use((req: any, _res: unknown, next: () => void) => {
  req.url = req.url.replace(/^\/old\/(\d+)/, '/items/$1?moved=yes');
  req.method = req.headers['x-method'] ?? req.method;
  next();
});
app.use('/items', place('mounted'));
app.enableCors();
await print(app, [
  ...'/pages/about /pages/staff /pages/locked /pages/none /items/1?a=b /items /old/7 /'.split(' '),
  ['/items/2', { method: 'POST', headers: { 'x-method': 'PUT' } }],
  ['/items/2', { method: 'OPTIONS' }],
]);

const prefixed = await NestFactory.create(App, { logger: false });
prefixed.setGlobalPrefix('api');
await print(prefixed, ['/api/items/1?a=b', '/api']);
