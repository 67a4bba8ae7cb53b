import { DynamicModule, Inject, Module } from 'tenon';

export class Database {
  constructor(readonly url: string) {}
}

const tokenFor = (name: string) => `Database(${name})`;
export const InjectDatabase = (name: string) => Inject(tokenFor(name));

@Module()
export class DatabaseModule {
  static register(name: string, url: string): DynamicModule {
    return {
      module: DatabaseModule,
      providers: [{ provide: tokenFor(name), useValue: new Database(url) }],
      exports: [tokenFor(name)],
    };
  }
}
