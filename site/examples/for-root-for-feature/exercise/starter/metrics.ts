import { Inject, Injectable } from 'tenon';

@Injectable()
export class Registry {
  readonly counts: Record<string, number> = {};

  constructor(@Inject('PREFIX') private prefix: string) {}

  add(name: string) {
    const key = `${this.prefix}.${name}`;
    this.counts[key] = (this.counts[key] ?? 0) + 1;
  }
}

@Injectable()
export class Counter {
  constructor(
    private registry: Registry,
    @Inject('COUNTER_NAME') private name: string,
  ) {}

  increment() {
    this.registry.add(this.name);
  }
}
