import { Module } from 'tenon';
import { BooksModule } from '../books/books.module';
import { DatabaseModule } from '../database/database.module';
import { Orders } from './orders';
import { OrdersController } from './orders.controller';

@Module({
  imports: [DatabaseModule.forFeature({ table: 'orders' }), BooksModule],
  controllers: [OrdersController],
  providers: [Orders],
  exports: [Orders],
})
export class OrdersModule {}
