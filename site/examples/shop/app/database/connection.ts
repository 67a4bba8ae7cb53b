import { Inject, Injectable } from 'tenon';

export interface DatabaseOptions {
  url: string;
}

export const DATABASE_OPTIONS = Symbol('DATABASE_OPTIONS');

/** Keeps its tables in memory, where a real one would use a driver. */
@Injectable()
export class Connection {
  readonly #tables = new Map<string, unknown[]>();

  constructor(@Inject(DATABASE_OPTIONS) private options: DatabaseOptions) {}

  onModuleInit() {
    console.log('Connected to', this.options.url);
  }

  onApplicationShutdown() {
    console.log('Disconnected from', this.options.url);
  }

  table<Row>(name: string) {
    if (!this.#tables.has(name)) this.#tables.set(name, []);
    return this.#tables.get(name) as Row[];
  }
}
