import { Inject, Injectable, REQUEST, Scope } from 'tenon';

export interface Job {
  id: number;
  customer: string;
}

@Injectable({ scope: Scope.REQUEST })
export class JobLog {
  private lines: string[] = [];

  constructor(@Inject(REQUEST) private job: Job) {}

  write(line: string) {
    this.lines.push(line);
  }

  onModuleDestroy() {
    console.log(`job ${this.job.id}:`, this.lines);
  }
}

@Injectable({ scope: Scope.REQUEST })
export class Invoicer {
  constructor(private log: JobLog) {}

  bill(customer: string) {
    this.log.write(`billed ${customer}`);
  }
}
