import { Injectable } from 'tenon';

// `factory` builds the instance in place of the constructor.
@Injectable({ factory: () => new Rates({ SEK: 11, CHF: 0.9 }) })
export class Rates {
  constructor(readonly perEuro: Record<string, number>) {}
}

// `inject` lists the constructor's tokens, in order.
@Injectable({ inject: [Rates, 'CURRENCY'] })
export class Quotes {
  constructor(
    private rates: Rates,
    private currency: string,
  ) {}

  convert(euros: number) {
    return `${euros * this.rates.perEuro[this.currency]} ${this.currency}`;
  }
}
