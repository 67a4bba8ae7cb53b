import { createApplicationContext, Injectable, Module } from 'tenon';

@Injectable()
class Stock {}

@Injectable()
class Prices {}

@Module({ providers: [Stock], exports: [Stock] })
class StockModule {}

@Injectable()
class Orders {
  constructor(
    readonly stock: Stock,
    readonly prices: Prices,
  ) {}
}

@Module({ imports: [StockModule], providers: [Orders, Prices] })
class AppModule {}

const app = await createApplicationContext(AppModule);
console.log(app.get(Orders));
