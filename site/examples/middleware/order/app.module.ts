import { Module } from 'tenon';
import { Controller, Get } from 'tenon/http';

@Controller('orders')
class OrdersController {
  @Get()
  list() {
    console.log('handler');
    return [];
  }
}

@Module({ controllers: [OrdersController] })
export class AppModule {}
