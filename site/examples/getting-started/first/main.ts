import { createApplicationContext, Injectable, Module } from 'tenon';

@Injectable()
class Prices {
  of(item: string) {
    return item === 'chisel' ? 24 : 40;
  }
}

@Injectable()
class Checkout {
  constructor(private prices: Prices) {}

  total(...items: string[]) {
    return items.reduce((sum, item) => sum + this.prices.of(item), 0);
  }
}

@Module({ providers: [Checkout, Prices] })
class AppModule {}

const app = await createApplicationContext(AppModule);
console.log('Total:', app.get(Checkout).total('chisel', 'mallet'));
