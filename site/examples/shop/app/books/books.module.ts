import { Module } from 'tenon';
import { DatabaseModule } from '../database/database.module';
import { StaffModule } from '../staff/staff.module';
import { Books } from './books';
import { BooksController } from './books.controller';

@Module({
  imports: [DatabaseModule.forFeature({ table: 'books' }), StaffModule],
  controllers: [BooksController],
  providers: [Books],
  exports: [Books],
})
export class BooksModule {}
