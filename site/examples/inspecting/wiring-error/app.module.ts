import { Inject, Injectable, Module } from 'tenon';

@Injectable()
class Stock {}

@Module({ providers: [Stock] })
class StockModule {}

@Injectable()
class Orders {
  constructor(
    readonly stock: Stock,
    @Inject('CURENCY') readonly currency: string,
  ) {}
}

@Module({
  imports: [StockModule],
  providers: [Orders, { provide: 'CURRENCY', useValue: 'EUR' }],
})
export class AppModule {}
