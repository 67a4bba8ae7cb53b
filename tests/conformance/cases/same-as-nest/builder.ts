// The builder's four ways to supply options, renamed methods, and extras.
import { ConfigurableModuleBuilder, DynamicModule, Inject, Injectable, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';

interface OvenOptions {
  degrees: number;
}

const { ConfigurableModuleClass, MODULE_OPTIONS_TOKEN } = new ConfigurableModuleBuilder<OvenOptions>()
  .setClassMethodName('forRoot')
  .setFactoryMethodName('ovenOptions')
  .setExtras({ everywhere: false }, (definition, extras) => ({ ...definition, global: extras.everywhere }))
  .build();

@Injectable()
class Oven {
  constructor(@Inject(MODULE_OPTIONS_TOKEN) readonly options: OvenOptions) {}
}

@Module({ providers: [Oven], exports: [Oven] })
class OvenModule extends ConfigurableModuleClass {}

@Injectable()
class Recipe {
  async ovenOptions(): Promise<OvenOptions> {
    return { degrees: 220 };
  }
}

@Module({ providers: [Recipe, { provide: 'DEGREES', useValue: 90 }], exports: [Recipe, 'DEGREES'] })
class Book {}

@Module({
  providers: [
    { provide: 'SEEN', useFactory: (oven?: Oven) => !!oven, inject: [{ token: Oven, optional: true }] },
  ],
})
class Neighbour {}

async function show(label: string, oven: DynamicModule) {
  @Module({ imports: [oven, Neighbour] })
  class App {}
  const app = await NestFactory.createApplicationContext(App, { logger: false });
  console.log(label, JSON.stringify(app.get(Oven).options), 'global:', app.get('SEEN'));
  await app.close();
}

await show('value', OvenModule.forRoot({ degrees: 180, everywhere: true }));
await show(
  'factory',
  OvenModule.forRootAsync({
    imports: [Book],
    inject: ['DEGREES'],
    useFactory: (degrees: number) => ({ degrees }),
  }),
);
await show('class', OvenModule.forRootAsync({ useClass: Recipe, everywhere: true }));
await show('existing', OvenModule.forRootAsync({ imports: [Book], useExisting: Recipe }));
