import { createApplicationContext, Injectable, Module } from 'tenon';

@Injectable()
class Stock {}

class Orders {
  constructor(readonly stock: Stock) {}
}

@Module({ providers: [Orders, Stock] })
class AppModule {}

const app = await createApplicationContext(AppModule);
console.log(app.get(Orders));
