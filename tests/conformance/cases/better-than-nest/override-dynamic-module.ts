// overrideModule(X) also replaces X.register(...).
import { DynamicModule, Module } from '@nestjs/common';
import { Test } from '@nestjs/testing';

@Module({})
class Payments {
  static register(): DynamicModule {
    return { module: Payments, providers: [{ provide: 'GATEWAY', useValue: 'live' }], exports: ['GATEWAY'] };
  }
}

@Module({ providers: [{ provide: 'GATEWAY', useValue: 'fake' }], exports: ['GATEWAY'] })
class FakePayments {}

@Module({ imports: [Payments.register()] })
class Shop {}

const testing = await Test.createTestingModule({ imports: [Shop] })
  .overrideModule(Payments)
  .useModule(FakePayments)
  .compile();
console.log(testing.get('GATEWAY'));
