import { DynamicModule, Module } from 'tenon';

export class Cache {
  readonly entries = new Map<string, number>();

  constructor(readonly seconds: number) {}
}

@Module()
export class CacheModule {
  static register({ seconds }: { seconds: number }): DynamicModule {
    return {
      module: CacheModule,
      providers: [{ provide: Cache, useFactory: () => new Cache(seconds) }],
      exports: [Cache],
    };
  }
}
