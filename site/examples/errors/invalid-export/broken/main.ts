import { createApplicationContext, Injectable, Module } from 'tenon';

@Injectable()
class Stock {}

@Module({ providers: [Stock], exports: [Stock] })
class StockModule {}

@Module({ imports: [StockModule], exports: [Stock] })
class SharedModule {}

@Module({ imports: [SharedModule] })
class AppModule {}

const app = await createApplicationContext(AppModule);
console.log(app.get(Stock));
