import { createApplicationContext, Injectable, Module, Scope } from 'tenon';

@Injectable({ scope: Scope.REQUEST })
class Basket {}

@Injectable()
class Checkout {
  constructor(readonly basket: Basket) {}
}

@Module({ providers: [Basket, Checkout] })
class AppModule {}

const app = await createApplicationContext(AppModule);
console.log(await app.resolve(Checkout));
