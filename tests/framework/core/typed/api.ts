// Compiled by types.test.ts, never run: each `@ts-expect-error` must be an error, and nothing else.
import { ConfigurableModuleBuilder, factoryProvider, InjectionToken, type ApplicationContext } from 'tenon';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

declare const app: ApplicationContext;
abstract class Clock {
  abstract now(): number;
}
const PORT = new InjectionToken<number>('PORT');

expectTypeOf(app.get(PORT)).toEqualTypeOf<number>();
expectTypeOf(app.get(Clock)).toEqualTypeOf<Clock>();
expectTypeOf(app.get(PORT, { each: true })).toEqualTypeOf<number[]>();
expectTypeOf(app.resolve(Clock)).toEqualTypeOf<Promise<Clock>>();
expectTypeOf(app.get('name')).toBeAny();
expectTypeOf(app.get<string>('name')).toBeString();

factoryProvider({
  provide: PORT,
  inject: [Clock, { token: PORT, optional: true }, 'name'],
  useFactory: async (clock, port, name: string) => {
    expectTypeOf(clock).toEqualTypeOf<Clock>();
    expectTypeOf(port).toEqualTypeOf<number | undefined>();
    return name.length;
  },
});
// @ts-expect-error The parameter is not what the token gives.
factoryProvider({ provide: 'x', inject: [PORT], useFactory: (port: string) => port });
// @ts-expect-error There are more parameters than tokens.
factoryProvider({ provide: 'x', inject: [PORT], useFactory: (port: number, _clock: Clock) => port });
// @ts-expect-error The result is not what the token promises.
factoryProvider({ provide: PORT, useFactory: () => 'text' });

const host = new ConfigurableModuleBuilder()
  .setSchema(z.object({ url: z.string(), size: z.number().default(1) }))
  .setClassMethodName('forRoot')
  .setFactoryMethodName('options')
  .setExtras({ isGlobal: false })
  .setFeature<{ table: string; ttl: number }, 'table'>(() => ({}))
  .build();
class Database extends host.ConfigurableModuleClass {}

expectTypeOf(app.get(host.MODULE_OPTIONS_TOKEN)).toEqualTypeOf<{ url: string; size: number }>();
expectTypeOf(app.get(host.FEATURE_OPTIONS_TOKEN)).toEqualTypeOf<{ table: string; ttl: number }>();
Database.forRoot({ url: 'db', isGlobal: true } satisfies typeof host.OPTIONS_TYPE);
Database.forRootAsync({
  useClass: class {
    options = () => ({ url: 'db' });
  },
});
Database.forFeatureAsync({ table: 'users', useFactory: () => ({ ttl: 1 }) });
// @ts-expect-error The method was renamed.
Database.register({ url: 'db' });
// @ts-expect-error An option is missing.
Database.forRootAsync({ useFactory: () => ({}) });
// @ts-expect-error The table must be known at once.
Database.forFeatureAsync({ useFactory: () => ({ table: 'users', ttl: 1 }) });
// @ts-expect-error No feature was set.
new ConfigurableModuleBuilder<object>().build().ConfigurableModuleClass.forFeature({});
