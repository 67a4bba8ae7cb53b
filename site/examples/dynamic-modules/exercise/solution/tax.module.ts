import { DynamicModule, Inject, Injectable, Module } from 'tenon';

const PERCENT = Symbol('PERCENT');

@Injectable()
export class Tax {
  constructor(@Inject(PERCENT) private percent: number) {}

  addTo(price: number) {
    return price + (price * this.percent) / 100;
  }
}

@Module({
  providers: [Tax, { provide: PERCENT, useValue: 20 }],
  exports: [Tax],
})
export class TaxModule {
  static register(options: { percent: number }): DynamicModule {
    return {
      module: TaxModule,
      providers: [{ provide: PERCENT, useValue: options.percent }],
    };
  }
}
