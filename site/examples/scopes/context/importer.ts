import { Inject, Injectable, REQUEST, Scope } from 'tenon';

export interface Job {
  file: string;
}

@Injectable({ scope: Scope.REQUEST })
export class Transaction {
  done = false;

  async [Symbol.asyncDispose]() {
    console.log(this.done ? 'COMMIT' : 'ROLLBACK');
  }
}

@Injectable()
export class Importer {
  constructor(
    @Inject(REQUEST) private job: Job,
    private transaction: Transaction,
  ) {}

  run() {
    const { file } = this.job;
    console.log('import', file);
    if (!file.endsWith('.csv')) throw new Error(`${file} is not CSV`);
    this.transaction.done = true;
  }
}
