import { Module } from 'tenon';
import { Controller, Get, Param, ParseIntPipe } from 'tenon/http';

@Controller('items')
class ItemsController {
  @Get(':count')
  list(@Param('count', ParseIntPipe) length: number) {
    return Array.from({ length }, (_, id) => ({ id, inStock: true }));
  }
}

@Module({ controllers: [ItemsController] })
export class AppModule {}
