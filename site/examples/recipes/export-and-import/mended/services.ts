import { Injectable } from 'tenon';

@Injectable()
export class Stock {}

@Injectable()
export class Payments {}

@Injectable()
export class Orders {
  constructor(
    readonly stock: Stock,
    readonly payments: Payments,
  ) {
    console.log('taking orders');
  }
}
