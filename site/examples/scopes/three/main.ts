import { ContextIdFactory, createApplicationContext, Module } from 'tenon';
import { Audit, Checkout, Pool, Stopwatch, Transaction } from './services';

@Module({ providers: [Pool, Transaction, Stopwatch, Checkout, Audit] })
class AppModule {}

const app = await createApplicationContext(AppModule);

for (const request of ['first request', 'second request']) {
  console.log(request);
  const context = ContextIdFactory.create();
  await app.resolve(Checkout, context);
  await app.resolve(Audit, context);
}
