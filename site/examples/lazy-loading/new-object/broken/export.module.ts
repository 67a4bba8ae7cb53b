import { DynamicModule, Inject, Injectable, Module } from 'tenon';

@Injectable()
export class Exporter {
  constructor(@Inject('FORMAT') format: string) {
    console.log(`start a ${format} worker`);
  }
}

@Module({ providers: [Exporter] })
export class ExportModule {
  static register(format: string): DynamicModule {
    return {
      module: ExportModule,
      providers: [{ provide: 'FORMAT', useValue: format }],
    };
  }
}
