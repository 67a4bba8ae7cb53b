import { Module } from 'tenon';
import { Controller, createHttpApplication, Get, Param } from 'tenon/http';

@Controller('orders')
class OrdersController {
  @Get(':id')
  byId(@Param('id') id: string) {
    return `order with id ${id}`;
  }

  @Get('by-number/:number')
  byNumber(@Param('number') number: string) {
    return `order number ${number}`;
  }
}

@Module({ controllers: [OrdersController] })
class AppModule {}

const app = await createHttpApplication(AppModule);
const response = await app.fetch(
  new Request('http://localhost/orders/by-number/7'),
);
console.log(await response.text());
