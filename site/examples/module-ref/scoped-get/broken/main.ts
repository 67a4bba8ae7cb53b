import {
  createApplicationContext,
  Injectable,
  Module,
  ModuleRef,
  Scope,
} from 'tenon';

@Injectable({ scope: Scope.REQUEST })
class Transaction {}

@Injectable()
class Stock {
  constructor(private transaction: Transaction) {}

  recount() {
    console.log('stock recounted');
  }
}

@Injectable()
class NightlyTask {
  constructor(private ref: ModuleRef) {}

  async run() {
    const stock = this.ref.get(Stock);
    stock.recount();
  }
}

@Module({ providers: [NightlyTask, Stock, Transaction] })
class AppModule {}

const app = await createApplicationContext(AppModule);
await app.get(NightlyTask).run();
