import { Injectable, Module } from 'tenon';
import { Controller, Post } from 'tenon/http';

@Injectable()
export class Sales {
  readonly listeners = new Set<() => void>();
}

@Controller('sales')
class SalesController {
  constructor(private sales: Sales) {}

  @Post()
  sell() {
    for (const listener of this.sales.listeners) listener();
    return { listenersTold: this.sales.listeners.size };
  }
}

@Module({
  controllers: [SalesController],
  providers: [Sales],
  exports: [Sales],
})
export class SalesModule {}
