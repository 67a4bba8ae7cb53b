import { Module } from 'tenon';
import {
  Controller,
  createHttpApplication,
  Get,
  type Middleware,
} from 'tenon/http';

const explain: Middleware = (_ctx, next) =>
  next().catch((error: Error) => new Response(error.message));

const logStatus: Middleware = async (_ctx, next) => {
  console.log('status', (await next()).status);
  return next();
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
  middleware: [explain, logStatus],
});
const response = await app.fetch(new Request('http://localhost/'));
console.log(await response.text());
