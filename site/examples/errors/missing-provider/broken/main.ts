import { createApplicationContext, Injectable, Module } from 'tenon';

@Injectable()
class Stock {}

@Injectable()
class Orders {
  constructor(readonly stock: Stock) {}
}

@Module({ providers: [Orders] })
class AppModule {}

const app = await createApplicationContext(AppModule);
console.log(app.get(Orders));
