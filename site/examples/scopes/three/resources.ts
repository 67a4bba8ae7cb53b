import { Injectable, Scope } from 'tenon';

@Injectable()
export class Pool {
  static built = 0;
  name = `pool ${++Pool.built}`;
}

@Injectable({ scope: Scope.REQUEST })
export class Transaction {
  static built = 0;
  name = `transaction ${++Transaction.built}`;
}

@Injectable({ scope: Scope.TRANSIENT })
export class Stopwatch {
  static built = 0;
  name = `stopwatch ${++Stopwatch.built}`;
}
