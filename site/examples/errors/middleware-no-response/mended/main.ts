import { Module } from 'tenon';
import {
  Controller,
  createHttpApplication,
  Get,
  type Middleware,
} from 'tenon/http';

const explain: Middleware = (_ctx, next) =>
  next().catch((error: Error) => new Response(error.message));

const sign: Middleware = async (_ctx, next) => {
  const response = await next();
  response.headers.set('x-shop', 'tea');
  return response;
};

@Controller()
class ShopController {
  @Get()
  home() {
    return 'welcome';
  }
}

@Module({ controllers: [ShopController] })
class AppModule {}

const app = await createHttpApplication(AppModule, {
  middleware: [explain, sign],
});
const response = await app.fetch(new Request('http://localhost/'));
console.log(await response.text());
