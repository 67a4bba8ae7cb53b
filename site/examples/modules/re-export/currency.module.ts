import { Injectable, Module } from 'tenon';

@Injectable()
export class Currency {
  format(cents: number) {
    return `€${(cents / 100).toFixed(2)}`;
  }
}

@Module({ providers: [Currency], exports: [Currency] })
export class CurrencyModule {}
