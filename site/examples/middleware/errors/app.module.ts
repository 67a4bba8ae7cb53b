import { Module } from 'tenon';
import {
  Controller,
  Get,
  GoneException,
  Param,
  ParseIntPipe,
} from 'tenon/http';

@Controller('orders')
class OrdersController {
  @Get(':id')
  find(@Param('id', ParseIntPipe) id: number) {
    throw new GoneException(`Order ${id} was archived`);
  }
}

@Module({ controllers: [OrdersController] })
export class AppModule {}
