import { Injectable, Module } from 'tenon';

@Injectable()
export class Warehouse {
  readonly shelves = new Map([['kettle', 3]]);
}

@Injectable()
export class Stock {
  constructor(private warehouse: Warehouse) {}

  has(item: string) {
    return this.warehouse.shelves.has(item);
  }
}

@Module({ providers: [Stock, Warehouse], exports: [Stock] })
export class StockModule {}
