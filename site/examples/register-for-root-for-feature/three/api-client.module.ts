import { DynamicModule, Module } from 'tenon';

export class ApiClient {
  constructor(readonly baseUrl: string) {}
}

@Module()
export class ApiClientModule {
  static register(baseUrl: string): DynamicModule {
    return {
      module: ApiClientModule,
      providers: [{ provide: ApiClient, useValue: new ApiClient(baseUrl) }],
      exports: [ApiClient],
    };
  }
}
