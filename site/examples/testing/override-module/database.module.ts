import { DynamicModule, Module } from 'tenon';

export abstract class Database {
  abstract count(table: string): number;
}

function connect(url: string): Database {
  throw new Error(`${url} cannot be reached from a test`);
}

@Module()
export class DatabaseModule {
  static forRoot(url: string): DynamicModule {
    return {
      module: DatabaseModule,
      providers: [{ provide: Database, useFactory: () => connect(url) }],
      exports: [Database],
    };
  }
}
