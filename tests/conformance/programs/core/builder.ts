import { ConfigurableModuleBuilder, Inject, Injectable, Module, type DynamicModule } from '@nestjs/common';
import { Deliberate, difference, moduleOf, outcome, scenario, sleep, start } from '../../harness/scenario.ts';

interface Options {
  host?: string;
}

/** Declares a module on a builder, and gives a way to see the options that it receives. */
function library(builder: ConfigurableModuleBuilder<any, any, any, any>) {
  const { ConfigurableModuleClass, MODULE_OPTIONS_TOKEN } = builder.build();
  @Injectable()
  class Client {
    constructor(@Inject(MODULE_OPTIONS_TOKEN) readonly options: unknown) {}
  }
  @Module({ providers: [Client], exports: [Client] })
  class Mail extends (ConfigurableModuleClass as any) {}
  const optionsOf = (module: DynamicModule) =>
    outcome(async () => (await start({ imports: [module] })).get(Client).options);
  return { Mail: Mail as any, Client, optionsOf, token: MODULE_OPTIONS_TOKEN };
}

const plain = () => new ConfigurableModuleBuilder<Options>();
const withGlobal = () =>
  plain().setExtras({ isGlobal: false, tag: 'default' }, (definition, extras) => ({
    ...definition,
    global: extras.isGlobal,
    providers: [...definition.providers!, { provide: 'extras', useValue: extras }],
  }));

@Injectable()
class Factory {
  constructor(@Inject('host') readonly host: string) {}
  async create() {
    return { host: `${this.host} by create` };
  }
  createMailOptions() {
    return { host: `${this.host} by name` };
  }
}
const host = { provide: 'host', useValue: 'smtp' };
const Hosts = moduleOf({ providers: [host], exports: ['host'] });
const Factories = moduleOf({ providers: [host, Factory], exports: [Factory] });

await scenario('register', async () => {
  const { Mail, optionsOf } = library(plain());
  const options = { host: 'a' };
  const results = [(await optionsOf(Mail.register(options))) === options];
  for (const given of [options, {}, undefined, null, 'text', 0, [1], new Map([[1, 2]])]) {
    results.push((await outcome(() => optionsOf(Mail.register(given)))) as any);
  }
  return results;
});

await scenario('the shape of what it returns', () => {
  const { Mail } = library(plain());
  return [
    Mail.register({}),
    Mail.registerAsync({ useFactory: () => ({}) }),
    Mail.registerAsync({ useClass: Factory }),
  ].map((module) => [module.module === Mail, Object.keys(module), module.providers.length, module.imports]);
});

await scenario('the async forms', async () => {
  const { Mail, optionsOf } = library(plain());
  const useFactory = async (host: string, none: unknown) => (await sleep(), { host, none });
  return [
    await optionsOf(
      Mail.registerAsync({ imports: [Hosts], inject: ['host', { token: 'no', optional: true }], useFactory }),
    ),
    await optionsOf(Mail.registerAsync({ imports: [Hosts], useClass: Factory })),
    await optionsOf(Mail.registerAsync({ imports: [Factories], useExisting: Factory })),
    await optionsOf(Mail.registerAsync({ useExisting: Factory })),
    await optionsOf(
      Mail.registerAsync({ imports: [Factories], useExisting: Factory, useFactory: () => 'factory' }),
    ),
    await optionsOf(Mail.registerAsync({ useFactory: () => undefined })),
    await optionsOf(Mail.registerAsync({ useFactory: () => Promise.reject(new Deliberate('no')) })),
    await outcome(() => optionsOf(Mail.registerAsync({}))),
  ];
});

await scenario('method names', async () => {
  const { Mail, optionsOf } = library(
    plain().setClassMethodName('forRoot').setFactoryMethodName('createMailOptions'),
  );
  return [
    typeof Mail.register,
    await optionsOf(Mail.forRoot({ host: 'a' })),
    await optionsOf(Mail.forRootAsync({ imports: [Hosts], useClass: Factory })),
  ];
});

await scenario('a builder is not changed by its methods', () => {
  const builder = plain();
  builder.setClassMethodName('forRoot');
  return [typeof library(builder).Mail.register, typeof library(builder).Mail.forRoot];
});

await scenario('tokens', () => {
  const tokenOf = (options: object) => new ConfigurableModuleBuilder(options).build().MODULE_OPTIONS_TOKEN;
  return [
    tokenOf({}) === tokenOf({}),
    ['Mail', 'BigMail', 'big-mail', 'HTTPClient'].map((moduleName) => tokenOf({ moduleName })),
    tokenOf({ optionsInjectionToken: 'MINE', moduleName: 'Mail' }),
  ];
});

await difference('the default token', () => {
  const builder = plain();
  const [one, two] = [builder.build(), builder.build()].map((host) => host.MODULE_OPTIONS_TOKEN);
  return [typeof one, one === two];
});

await scenario('extras', async () => {
  const { Mail, Client } = library(withGlobal());
  const results = [];
  for (const module of [
    Mail.register({ host: 'a' }),
    Mail.register({ host: 'a', isGlobal: true, tag: undefined }),
    Mail.register(undefined),
    Mail.registerAsync({ useFactory: () => ({ host: 'a', tag: 'kept' }), tag: 'given' }),
  ]) {
    const app = await start({ imports: [module] });
    results.push([module.global, app.get(Client).options, app.get('extras')]);
  }
  return results;
});

await scenario('extras with no transform, and with no defaults', async () => {
  const first = library(plain().setExtras({ isGlobal: true }));
  const second = library(
    plain().setExtras<{ isGlobal?: boolean }>({}, (definition, extras) => ({
      ...definition,
      global: extras.isGlobal,
    })),
  );
  const modules = [first, second].map(({ Mail }) => Mail.register({ host: 'a', isGlobal: true }));
  return [
    modules.map(({ global }) => global),
    await first.optionsOf(modules[0]),
    await second.optionsOf(modules[1]),
  ];
});

await scenario('options that are an instance, with extras', async () => {
  class Settings {
    host = 'a';
    isGlobal = true;
    describe() {}
  }
  const { Mail, optionsOf } = library(withGlobal());
  return optionsOf(Mail.register(new Settings()));
});

await scenario('provideInjectionTokensFrom', async () => {
  const { Mail, optionsOf } = library(plain());
  const built: string[] = [];
  const made = (provide: string, ...inject: any[]) => ({
    provide,
    inject,
    useFactory: () => (built.push(provide), provide),
  });
  class Plain {}
  const provideInjectionTokensFrom = [
    made('a', 'b'),
    made('b', { token: 'c', optional: true }),
    made('c'),
    made('unused'),
    Plain,
  ];
  const module = Mail.registerAsync({
    inject: ['a', Plain],
    useFactory: (...all: unknown[]) => all,
    provideInjectionTokensFrom,
  });
  return [await optionsOf(module), built];
});

await scenario('two registrations with equal options', async () => {
  const results = [];
  for (const alwaysTransient of [false, true]) {
    const { Mail, Client } = library(new ConfigurableModuleBuilder({ alwaysTransient }));
    const app = await start({ imports: [Mail.register({ host: 'a' }), Mail.register({ host: 'a' })] });
    results.push(app.get(Client, { each: true }).length);
  }
  return results;
});

await scenario('the options are not exported', async () => {
  const { Mail, token } = library(plain());
  const providers = [{ provide: 'user', useFactory: () => 1, inject: [token] }];
  return outcome(() => start({ imports: [Mail.register({})], providers }));
});

await scenario('a subclass extends the generated methods', async () => {
  const host = plain().build();
  const { ConfigurableModuleClass, MODULE_OPTIONS_TOKEN } = host;
  @Module({})
  class Mail extends ConfigurableModuleClass {
    static override register(options: typeof host.OPTIONS_TYPE): DynamicModule {
      return { ...super.register({ host: 'default', ...options }), exports: [MODULE_OPTIONS_TOKEN] };
    }
    static override registerAsync(options: typeof host.ASYNC_OPTIONS_TYPE): DynamicModule {
      const module = super.registerAsync(options);
      module.imports!.push(Hosts);
      module.providers!.push({ provide: 'added', useValue: true });
      return module;
    }
  }
  const one = await start({ imports: [Mail.register({})] });
  const two = await start({ imports: [Mail.registerAsync({ useClass: Factory })] });
  return [one.get(MODULE_OPTIONS_TOKEN), two.get(MODULE_OPTIONS_TOKEN), two.get('added'), two.get(Mail)];
});

await scenario('the type carriers have no value', () => {
  const { OPTIONS_TYPE, ASYNC_OPTIONS_TYPE } = plain().build();
  return Promise.all([outcome(() => OPTIONS_TYPE.host), outcome(() => ASYNC_OPTIONS_TYPE.useFactory)]);
});
