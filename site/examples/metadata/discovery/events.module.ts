import {
  DiscoveryService,
  Injectable,
  MetadataScanner,
  Module,
} from 'tenon';

export const Listener = DiscoveryService.createDecorator<void>();
export const On = DiscoveryService.createDecorator<string>();

@Injectable()
export class Events {
  constructor(
    private discovery: DiscoveryService,
    private scanner: MetadataScanner,
  ) {}

  emit(event: string, detail: unknown) {
    const { discovery, scanner } = this;
    const listeners = discovery.getProviders({ metadataKey: Listener.KEY });
    for (const found of listeners) {
      const prototype = Object.getPrototypeOf(found.instance);
      for (const method of scanner.getAllMethodNames(prototype)) {
        const wanted = discovery.getMetadataByDecorator(On, found, method);
        if (wanted === event) found.instance[method](detail);
      }
    }
  }
}

@Module({ providers: [Events], exports: [Events] })
export class EventsModule {}
