import { DynamicModule, Module } from 'tenon';

export class Database {
  constructor(readonly url: string) {}
}

@Module()
export class DatabaseModule {
  static register(url: string): DynamicModule {
    return {
      module: DatabaseModule,
      providers: [{ provide: Database, useValue: new Database(url) }],
      exports: [Database],
    };
  }
}
