import { configured, DynamicModule, Module } from 'tenon';

export class Broker {
  constructor(readonly url: string) {
    console.log('connect to', url);
  }
}

export class Queue {
  constructor(
    readonly broker: Broker,
    readonly name: string,
  ) {}
}

@Module()
export class QueueModule {
  static forRoot(url: string): DynamicModule {
    return {
      module: QueueModule,
      providers: [{ provide: Broker, useFactory: () => new Broker(url) }],
      exports: [Broker],
    };
  }

  static forFeature(name: string): DynamicModule {
    const useFactory = (broker: Broker) => new Queue(broker, name);
    return {
      module: QueueModule,
      imports: [configured(QueueModule)],
      providers: [{ provide: Queue, inject: [Broker], useFactory }],
      exports: [Queue],
    };
  }
}
