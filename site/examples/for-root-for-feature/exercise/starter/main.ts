import { createApplicationContext, Module } from 'tenon';
import { Counter, Registry } from './metrics';
import { MetricsModule } from './metrics.module';

@Module({ imports: [MetricsModule.forFeature('orders')] })
class OrdersModule {
  constructor(counter: Counter) {
    counter.increment();
  }
}

@Module({ imports: [MetricsModule.forRoot('shop'), OrdersModule] })
class AppModule {}

const app = await createApplicationContext(AppModule);
console.log(app.get(Registry).counts);
