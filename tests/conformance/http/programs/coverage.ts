// Which routes a middleware's paths stand for under versions, prefixes and module paths.
import {
  Body,
  Controller,
  Get,
  type MiddlewareConsumer,
  Module,
  Param,
  Post,
  Req,
  RequestMethod,
  Res,
  VersioningType,
} from '@nestjs/common';
import { NestFactory, RouterModule } from '@nestjs/core';
import cookieParser from 'cookie-parser';
import { print, steps } from '../client.ts';

const mark = (name: string) => (_req: unknown, _res: unknown, next: () => void) => (steps.push(name), next());

@Controller('docs')
class Docs {
  @Get() list() {}
  @Get('open') open() {}
}

@Controller({ path: 'notes', version: '2' })
class Notes {
  @Get() list(@Req() req: any, @Res({ passthrough: true }) res: any) {
    req.on('close', () => steps.push('closed'));
    res.cookie('id', 'a b', { signed: true }).links({ next: '/notes?page=2' }).vary('A').vary('a');
    res.location('/a b?c=<d>"{e}%zz%20');
    return [req.acceptsLanguages('fr', 'en'), req.acceptsEncodings('zip', 'gzip'), req.accepts()];
  }
  @Post(':id') save(@Param('id') id: string, @Body() body: unknown) {
    return [id, body];
  }
}

@Controller('reports')
class Reports {
  @Get() list() {}
  @Get('open') open() {}
}

@Module({ controllers: [Reports] })
class Admin {
  configure(consumer: MiddlewareConsumer) {
    consumer.apply(mark('admin')).exclude('admin/reports/open').forRoutes(Reports);
  }
}

@Module({
  imports: [Admin, RouterModule.register([{ path: 'admin', module: Admin }])],
  controllers: [Docs, Notes],
})
class App {
  configure(consumer: MiddlewareConsumer) {
    consumer.apply(mark('text')).forRoutes('docs', 'notes');
    consumer.apply(mark('exact')).forRoutes({ path: 'docs', method: RequestMethod.GET });
    consumer.apply(mark('closed-docs')).exclude('docs/open').forRoutes(Docs);
    consumer.apply(mark('list-only')).exclude('docs/*').forRoutes(Docs);
  }
}

async function create(versioning: any) {
  const app = await NestFactory.create(App, { logger: false });
  app.use(cookieParser('secret'));
  return app.enableVersioning(versioning);
}

const paths =
  '/v1/docs /v1/docs/ /v1/docs/open /v1/DOCS/OPEN/ /v1/admin/reports /v1/admin/reports/open /v2/notes';
const byDefault = await create({ type: VersioningType.URI, defaultVersion: '1' });
await print(
  byDefault.setGlobalPrefix('api'),
  paths.split(' ').map((path) => `/api${path}`),
);
await print(await create({ type: VersioningType.URI }), ['/docs', '/docs/', '/v2/notes']);

const headers = { 'x-version': '2', 'content-type': 'application/json', 'accept-language': 'en-GB,fr;q=0.5' };
await print(await create({ type: VersioningType.HEADER, header: 'x-version' }), [
  ['/notes', { headers }],
  ['/notes/7', { method: 'POST', headers, body: '{"a":1}' }],
]);
