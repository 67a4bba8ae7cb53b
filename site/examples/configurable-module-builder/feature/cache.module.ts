import {
  ConfigurableModuleBuilder,
  Inject,
  Injectable,
  Module,
} from 'tenon';

const { ConfigurableModuleClass, MODULE_OPTIONS_TOKEN } =
  new ConfigurableModuleBuilder<{ url: string }>()
    .setClassMethodName('forRoot')
    .setFeature<{ prefix: string }>((_known, tokens) => ({
      providers: [
        {
          provide: Cache,
          inject: [Store, tokens.feature],
          useFactory: (store, { prefix }) => new Cache(store, prefix),
        },
      ],
      exports: [Cache],
    }))
    .build();

@Injectable()
class Store {
  constructor(@Inject(MODULE_OPTIONS_TOKEN) options: { url: string }) {
    console.log('connect to', options.url);
  }
}

export class Cache {
  constructor(
    private store: Store,
    private prefix: string,
  ) {}

  set(key: string) {
    console.log(`keep ${this.prefix}:${key}`);
  }
}

@Module({ providers: [Store] })
export class CacheModule extends ConfigurableModuleClass {}
