import { Injectable, Module } from 'tenon';
import { Controller, Ctx, Get, HttpContext } from 'tenon/http';

@Injectable()
export class Sessions {
  find(token: string) {
    return token === 'ada-token' ? { name: 'Ada' } : undefined;
  }
}

@Controller('me')
class MeController {
  @Get()
  me(@Ctx() ctx: HttpContext) {
    return ctx.state.user;
  }
}

@Module({ controllers: [MeController], providers: [Sessions] })
export class AppModule {}
