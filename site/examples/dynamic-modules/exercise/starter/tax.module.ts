import { DynamicModule, Inject, Injectable, Module } from 'tenon';

@Injectable()
export class Tax {
  addTo(price: number) {
    return price + (price * 20) / 100;
  }
}

@Module({ providers: [Tax], exports: [Tax] })
export class TaxModule {
  static register(options: { percent: number }): DynamicModule {
    return { module: TaxModule };
  }
}
