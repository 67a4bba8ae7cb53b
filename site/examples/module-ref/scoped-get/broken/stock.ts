import { Injectable, Scope } from 'tenon';

@Injectable({ scope: Scope.REQUEST })
export class Transaction {}

@Injectable()
export class Stock {
  constructor(private transaction: Transaction) {}

  recount() {
    console.log('stock recounted');
  }
}
