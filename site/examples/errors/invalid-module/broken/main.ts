import { createApplicationContext, Injectable, Module } from 'tenon';

@Injectable()
class Stock {}

@Module({ providers: [Stock], exports: [Stock] })
export class StockModule {}

@Module({ imports: [Stock] })
class AppModule {}

const app = await createApplicationContext(AppModule);
console.log(app.get(Stock));
