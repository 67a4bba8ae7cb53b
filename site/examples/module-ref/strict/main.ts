import { createApplicationContext, Module, ModuleRef } from 'tenon';

class Ledger {}
class Basket {}

@Module({ providers: [Ledger] })
class BillingModule {}

@Module({ providers: [Basket] })
class ShopModule {
  constructor(ref: ModuleRef) {
    console.log('Basket, here:', ref.has(Basket));
    console.log('Ledger, here:', ref.has(Ledger));
    console.log('Ledger, anywhere:', ref.has(Ledger, { strict: false }));
  }
}

@Module({ imports: [ShopModule, BillingModule] })
class AppModule {}

await createApplicationContext(AppModule);
