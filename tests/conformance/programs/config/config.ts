import { ConfigurableModuleBuilder, Inject, Injectable, Module } from '@nestjs/common';
import {
  ConditionalModule,
  ConfigModule,
  ConfigService,
  getConfigToken,
  registerAs,
  type ConfigModuleOptions,
  type ConfigType,
} from '@nestjs/config';
import { LazyModuleLoader } from '@nestjs/core';
import { Test } from '@nestjs/testing';
import { from, map } from 'rxjs';
import { z } from 'zod';
import { Deliberate, moduleOf, outcome, scenario, sleep, start } from '../../harness/scenario.ts';

const FILES = ['fixtures/main.env', 'fixtures/none.env', 'fixtures/second.env'];
const NAMES = ['NAME', 'PORT', 'EMPTY', 'QUOTED', 'URL', 'EXTRA', 'NEXT', 'OUTER', 'ADDED'];

/** Calls `forRoot` in an environment that has only these variables. */
function root(options: ConfigModuleOptions = {}, variables = {}) {
  for (const name of NAMES) delete process.env[name];
  Object.assign(process.env, variables);
  return ConfigModule.forRoot({ envFilePath: FILES, ...options });
}

async function configOf(options?: ConfigModuleOptions, variables?: object): Promise<ConfigService> {
  return (await start({ imports: [root(options, variables)] })).get(ConfigService);
}

const mailConfig = registerAs('mail', () => ({ host: process.env.NAME, ports: [25, 587] }));
const slowConfig = registerAs('slow', async () => (await sleep(), { ready: true }));

@Injectable()
class Reader {
  readonly seen: unknown[];
  constructor(config: ConfigService) {
    this.seen = [config.get('PORT'), config.get('mail.host'), config.get('slow.ready')];
  }
}

const validations = {
  none: {},
  schema: {
    validationSchema: z.object({ PORT: z.coerce.number().default(80), ADDED: z.boolean().default(true) }),
  },
  function: { validate: ({ NAME, OUTER }: Record<string, string>) => ({ ADDED: [NAME, OUTER], PORT: 1 }) },
};
const settings: ConfigModuleOptions[] = [
  {},
  { ignoreEnvFile: true },
  { override: true },
  { expandVariables: true },
  { expandVariables: true, override: true },
  { validatePredefined: false },
  { ignoreEnvVars: true },
  { skipProcessEnv: true },
];
for (const [name, validation] of Object.entries(validations)) {
  for (const options of settings) {
    await scenario(
      `validation ${name}, with ${Object.keys(options).join(' and ') || 'no option'}`,
      async () => {
        const config = await configOf({ ...options, ...validation }, { NAME: 'predefined', OUTER: 'outer' });
        return [NAMES.map((key) => config.get(key)), NAMES.map((key) => process.env[key])];
      },
    );
  }
}

await scenario('process.env is filled when forRoot returns', () => (root(), process.env.PORT));

await scenario('validation fails', async () => [
  await outcome(() => configOf({ validationSchema: z.object({ NONE: z.string() }) })),
  await outcome(() => configOf({ validate: () => Promise.reject(new Deliberate('no')) })),
  process.env.PORT,
]);

await scenario('an async schema, and an instance from validate', async () => {
  const validationSchema = z.object({ PORT: z.string().transform(async (port) => Number(port)) });
  class Environment {
    PORT = 1;
  }
  const app = await start({ imports: [root({ validationSchema, load: [mailConfig] })], providers: [Reader] });
  return [app.get(Reader).seen, (await configOf({ validate: () => new Environment() })).get('PORT')];
});

await scenario('paths and defaults', async () => {
  const load = [
    () => ({ PORT: 1, a: { b: 0, none: null }, 'x.y': 2 }),
    async () => ({ list: [{ id: 3 }] }),
    mailConfig,
  ];
  const config = await configOf({ load });
  const paths = [
    'PORT',
    'EMPTY',
    'a',
    'a.b',
    'a.none',
    'a.none.deeper',
    'x.y',
    'list[0].id',
    'mail.ports.1',
    'toString',
  ];
  return [
    paths.map((path) => config.get(path, 'default')),
    config.get('none', { infer: true }),
    config.get('none', { a: 1 }),
  ];
});

await scenario('getOrThrow', async () => {
  const config = await configOf({ load: [() => ({ none: null })] });
  const found = [config.getOrThrow('EMPTY'), config.getOrThrow('none'), config.getOrThrow('absent', 1)];
  try {
    return config.getOrThrow('absent');
  } catch (error) {
    return [found, (error as Error).message.split('\n')[0]];
  }
});

await scenario('a later factory replaces a key, and names may be symbols or paths', async () => {
  const key = Symbol('key');
  const config = await configOf({
    load: [
      () => ({ a: { first: 1 } }),
      () => ({ a: { second: 2 } }),
      Promise.resolve(registerAs(key, () => ({ b: 1 }))),
      registerAs('c.d', () => ({ e: 1 })),
    ],
  });
  return [config.get('a'), config.get(key), config.get('c'), mailConfig.KEY, getConfigToken('mail')];
});

await scenario('who can inject what', async () => {
  const user = (token: any) =>
    moduleOf({ providers: [{ provide: 'user', useFactory: () => 'starts', inject: [token] }] });
  const results = [];
  for (const isGlobal of [false, true]) {
    for (const token of [ConfigService, mailConfig.KEY]) {
      const imports = [user(token), root({ isGlobal, load: [mailConfig] })];
      results.push(await outcome(async () => (await start({ imports })).get('user')));
    }
  }
  return results;
});

await scenario('the bare class gives the configured service', async () => {
  const feature = moduleOf({ imports: [ConfigModule], providers: [Reader] });
  const app = await start({ imports: [feature, root({ load: [mailConfig, slowConfig] })] });
  return [app.get(Reader).seen, new Set(app.get(ConfigService, { each: true })).size];
});

await scenario('forFeature, with and without a root, and lazily', async () => {
  @Injectable()
  class Mailer {
    constructor(@Inject(mailConfig.KEY) readonly mail: ConfigType<typeof mailConfig>) {}
  }
  const feature = () =>
    moduleOf({ imports: [ConfigModule.forFeature(mailConfig)], providers: [Mailer, Reader] });
  const app = await start({ imports: [feature(), root()] });
  const alone = await start({ imports: [feature()] });
  const later = await start({ imports: [root()] });
  const ref = await later.get(LazyModuleLoader).load(feature);
  return [
    app.get(Mailer),
    app.get(Reader),
    alone.get(Mailer),
    ref.get(Reader),
    later.get(ConfigService).get('mail.ports'),
  ];
});

await scenario('asProvider', async () => {
  const { ConfigurableModuleClass, MODULE_OPTIONS_TOKEN } = new ConfigurableModuleBuilder<object>().build();
  @Module({})
  class Mail extends ConfigurableModuleClass {}
  return (await start({ imports: [root(), Mail.registerAsync(mailConfig.asProvider())] })).get(
    MODULE_OPTIONS_TOKEN,
  );
});

await scenario('ConfigService made directly, provided directly, and extended', async () => {
  @Injectable()
  class Settings extends ConfigService {}
  const app = await start({
    imports: [root({ load: [mailConfig] })],
    providers: [Settings, { provide: 'own', useClass: ConfigService }],
  });
  const alone = await start({ providers: [ConfigService] });
  return [
    new ConfigService({ a: { b: 1 } }).get('a.b'),
    app.get(Settings).get('mail.ports'),
    app.get('own').get('mail.ports'),
    alone.get(ConfigService).get('PORT'),
  ];
});

await scenario('overrides in a test', async () => {
  const testing = () =>
    Test.createTestingModule({ imports: [root({ load: [mailConfig] })], providers: [Reader] });
  const one = await testing().overrideProvider(mailConfig.KEY).useValue({ host: 'fake' }).compile();
  const two = await testing()
    .overrideProvider(ConfigService)
    .useValue({ get: () => 'fake' })
    .compile();
  return [one.get(Reader), two.get(Reader)];
});

await scenario('two applications keep their settings apart', async () => {
  const [one, two] = [
    await configOf({ load: [() => ({ a: 1 })] }),
    await configOf({ load: [() => ({ b: 2 })] }),
  ];
  return [one.get('b'), two.get('a')];
});

await scenario('cache', async () => {
  const results = [];
  for (const cache of [false, true]) {
    const config = await configOf({ cache });
    config.get('PORT');
    process.env.PORT = 'changed';
    results.push(config.get('PORT'));
  }
  return results;
});

await scenario('set', async () => {
  const config = await configOf({ expandVariables: true });
  const changes: unknown[] = [];
  const subscription = from(config.changes$)
    .pipe(map((change) => Object.values(change)))
    .subscribe((change) => changes.push(change));
  config.set('PORT', 1);
  subscription.unsubscribe();
  config.set('list[0].id', 2);
  return [changes, config.get('PORT'), process.env.PORT, config.get('NEXT'), config.get('list')];
});

await scenario('a parser of its own', async () => {
  const parser = (content: Buffer) => ({ ADDED: content.toString().slice(0, 11) });
  return (await configOf({ parser })).get('ADDED');
});

await scenario('ConditionalModule', async () => {
  const offering = moduleOf({ providers: [{ provide: 'offer', useValue: true }], exports: ['offer'] });
  const user = {
    provide: 'user',
    useFactory: (offer = false) => offer,
    inject: [{ token: 'offer', optional: true }],
  };
  const results = [];
  for (const condition of ['OUTER', 'ADDED', 'EMPTY', (env: NodeJS.ProcessEnv) => env.PORT === '3000']) {
    const imports = [
      ConditionalModule.registerWhen(offering, condition, { debug: false }),
      root({}, { OUTER: 'False' }),
    ];
    results.push((await start({ imports, providers: [user] })).get('user'));
  }
  return results;
});
