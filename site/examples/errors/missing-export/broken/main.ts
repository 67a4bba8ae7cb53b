import { createApplicationContext, Injectable, Module } from 'tenon';

@Injectable()
class Stock {}

@Module({ providers: [Stock] })
class StockModule {}

@Injectable()
class Orders {
  constructor(readonly stock: Stock) {}
}

@Module({ imports: [StockModule], providers: [Orders] })
class AppModule {}

const app = await createApplicationContext(AppModule);
console.log(app.get(Orders));
