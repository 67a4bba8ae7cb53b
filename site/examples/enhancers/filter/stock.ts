import { Injectable } from 'tenon';

export class SoldOut extends Error {
  constructor(readonly item: string) {
    super(`${item} is sold out`);
  }
}

@Injectable()
export class Stock {
  take(item: string) {
    if (item !== 'kettle') throw new SoldOut(item);
    return { reserved: item };
  }
}
