import { Injectable, Module } from 'tenon';

@Injectable()
export class InvoiceNumbers {
  #last = 1000;

  next() {
    return ++this.#last;
  }
}

@Module({ providers: [InvoiceNumbers], exports: [InvoiceNumbers] })
export class NumbersModule {}
