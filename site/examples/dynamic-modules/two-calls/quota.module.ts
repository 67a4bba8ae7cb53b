import { DynamicModule, Inject, Injectable, Module } from 'tenon';

@Injectable()
export class Quota {
  constructor(@Inject('LIMIT') private left: number) {}

  take() {
    return `${--this.left} left`;
  }
}

@Module({ providers: [Quota], exports: [Quota] })
export class QuotaModule {
  static register(limit: number): DynamicModule {
    return {
      module: QuotaModule,
      providers: [{ provide: 'LIMIT', useValue: limit }],
    };
  }
}
