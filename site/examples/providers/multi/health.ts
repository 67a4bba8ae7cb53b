import { Inject, Injectable, InjectionToken } from 'tenon';

export interface Check {
  run(): string;
}

export const CHECKS = new InjectionToken<Check[]>('CHECKS');

export class DatabaseCheck implements Check {
  run = () => 'database: up';
}

export class DiskCheck implements Check {
  run = () => 'disk: 41% full';
}

@Injectable()
export class Health {
  constructor(@Inject(CHECKS) private checks: Check[]) {}

  report() {
    return this.checks.map((check) => check.run());
  }
}
