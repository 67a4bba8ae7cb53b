// An end-to-end test as NestJS projects write them: overrides, supertest and middleware from npm.
import {
  Body,
  Controller,
  Get,
  Injectable,
  Module,
  Param,
  ParseIntPipe,
  Post,
  Req,
  UseGuards,
} from '@nestjs/common';
import { Test } from '@nestjs/testing';
import cookieParser from 'cookie-parser';
import helmet from 'helmet';
import request from 'supertest';

@Injectable()
class Locked {
  canActivate() {
    return false;
  }
}

@Injectable()
class Stock {
  count() {
    return 1;
  }
  onModuleInit() {
    console.log('init');
  }
  onApplicationShutdown() {
    console.log('shutdown');
  }
}

@Controller()
@UseGuards(Locked)
class Shop {
  constructor(private stock: Stock) {}
  @Get('items/:id') item(@Param('id', ParseIntPipe) id: number, @Req() req: any) {
    return [id, this.stock.count(), req.cookies];
  }
  @Post('items') add(@Body() body: unknown) {
    return body;
  }
}

@Module({ controllers: [Shop], providers: [Stock] })
class App {}

const plain = (await Test.createTestingModule({ imports: [App] }).compile()).createNestApplication();
console.log('created', plain.get(Stock).count());
await plain.init();
console.log((await request(plain.getHttpServer()).get('/items/1')).status);
await plain.close();

const module = await Test.createTestingModule({ imports: [App] })
  .overrideGuard(Locked)
  .useValue({ canActivate: () => true })
  .overridePipe(ParseIntPipe)
  .useValue({ transform: () => 'overridden' })
  .overrideProvider(Stock)
  .useValue({ count: () => 9 })
  .compile();
const app = module.createNestApplication();
app.use(helmet(), cookieParser());
await app.init();
const item = await request(app.getHttpServer()).get('/items/1').set('cookie', 'a=b%20c');
console.log(item.status, item.body, item.headers['x-frame-options'], item.headers['content-security-policy']);
const added = await request(app.getHttpServer()).post('/items').send({ a: 1 });
console.log(added.status, added.body, app.get(Stock) === module.get(Stock));
await app.close();
