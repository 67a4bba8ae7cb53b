import { Inject } from 'tenon';
import { Store } from './store.js';

export interface Rule {
  name: string;
  limit: number;
}

export class Limiter {
  constructor(
    private store: Store,
    private prefix: string,
    private rule: Rule,
  ) {}

  allows(caller: string) {
    const { name, limit } = this.rule;
    return (
      this.store.increment(`${this.prefix}:${name}:${caller}`) <= limit
    );
  }
}

export const limiterToken = (name: string) => `Limiter(${name})`;
export const InjectLimiter = (name: string) => Inject(limiterToken(name));
