import { Injectable, Module } from 'tenon';

@Injectable()
export class Tax {
  add(cents: number) {
    return Math.round(cents * 1.2);
  }
}

@Module({ providers: [Tax], exports: [Tax] })
export class TaxModule {}
