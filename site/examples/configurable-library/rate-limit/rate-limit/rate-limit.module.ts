import {
  ConfigurableModuleBuilder,
  factoryProvider,
  Module,
  Type,
} from 'tenon';
import { z } from 'zod';
import { Limiter, limiterToken, Rule } from './limiter.js';
import { MemoryStore, Store } from './store.js';

const { ConfigurableModuleClass } = new ConfigurableModuleBuilder({
  moduleName: 'RateLimit',
})
  .setClassMethodName('forRoot')
  .setSchema(z.object({ prefix: z.string().min(1).default('limits') }))
  .setExtras<{ store: Type<Store> }>(
    { store: MemoryStore },
    (module, { store }) => ({
      ...module,
      providers: [
        ...(module.providers ?? []),
        { provide: Store, useClass: store },
      ],
    }),
  )
  .setFeature<Rule, 'name'>(({ name }, tokens) => ({
    providers: [
      factoryProvider({
        provide: limiterToken(name),
        inject: [Store, tokens.options, tokens.feature],
        useFactory: (store, { prefix }, rule) =>
          new Limiter(store, prefix, rule),
      }),
    ],
    exports: [limiterToken(name)],
  }))
  .build();

@Module()
export class RateLimitModule extends ConfigurableModuleClass {}
