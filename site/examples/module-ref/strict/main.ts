import {
  createApplicationContext,
  Injectable,
  Module,
  ModuleRef,
} from 'tenon';

@Injectable()
class Ledger {}

@Module({ providers: [Ledger] })
class BillingModule {}

@Injectable()
class Basket {}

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
