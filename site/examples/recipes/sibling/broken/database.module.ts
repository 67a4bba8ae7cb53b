import { DynamicModule, Module } from 'tenon';

export class Database {
  constructor(readonly url: string) {}
}

@Module()
export class DatabaseModule {
  static forRoot(url: string): DynamicModule {
    return {
      module: DatabaseModule,
      providers: [{ provide: Database, useValue: new Database(url) }],
      exports: [Database],
    };
  }
}
