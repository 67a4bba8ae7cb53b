import { Module } from 'tenon';
import * as http from 'tenon/http';
import { Filter, Guard, middleware, Pipe, Wrapper } from './steps';

@http.Controller('orders')
@http.UseGuards(Guard)
@http.UseInterceptors(Wrapper)
@http.UseFilters(Filter)
class OrdersController {
  @http.Get(':id')
  find(@http.Param('id', Pipe) id: number) {
    console.log('    handler');
    return { id };
  }
}

@Module({ controllers: [OrdersController] })
class AppModule {}

const app = await http.createHttpApplication(AppModule);
await app.use(middleware).fetch('/orders/7');
