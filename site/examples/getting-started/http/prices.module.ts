import { Injectable, Module } from 'tenon';

@Injectable()
export class Prices {
  of(item: string) {
    return item === 'chisel' ? 24 : 40;
  }
}

@Module({
  providers: [Prices],
  exports: [Prices],
})
export class PricesModule {}
