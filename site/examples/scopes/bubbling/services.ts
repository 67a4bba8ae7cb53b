import { Injectable, Scope } from 'tenon';

@Injectable({ scope: Scope.REQUEST })
export class Customer {}

@Injectable()
export class Catalogue {}

@Injectable()
export class Prices {
  constructor(
    readonly catalogue: Catalogue,
    readonly customer: Customer,
  ) {}
}

@Injectable()
export class Basket {
  constructor(readonly prices: Prices) {}
}
