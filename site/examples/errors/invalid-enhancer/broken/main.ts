import { Injectable, Module } from 'tenon';
import {
  APP_INTERCEPTOR,
  Controller,
  createHttpApplication,
  Get,
  type CanActivate,
} from 'tenon/http';

@Injectable()
class ClosedGuard implements CanActivate {
  canActivate() {
    return false;
  }
}

@Controller()
class ShopController {
  @Get()
  home() {
    return 'welcome';
  }
}

@Module({
  controllers: [ShopController],
  providers: [{ provide: APP_INTERCEPTOR, useClass: ClosedGuard }],
})
class AppModule {}

const app = await createHttpApplication(AppModule);
const response = await app.fetch(new Request('http://localhost/'));
console.log(response.status);
