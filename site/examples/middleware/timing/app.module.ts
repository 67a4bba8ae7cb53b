import { Module } from 'tenon';
import { Controller, Ctx, Get, HttpContext } from 'tenon/http';

@Controller('report')
class ReportController {
  @Get()
  async report(@Ctx() ctx: HttpContext) {
    await new Promise((resolve) => setTimeout(resolve, 120));
    return { orders: 12, reference: ctx.state.requestId };
  }
}

@Module({ controllers: [ReportController] })
export class AppModule {}
