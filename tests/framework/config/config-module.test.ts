// What goes beyond @nestjs/config. What is the same is in tests/conformance/programs/config.
import { inspect } from 'node:util';
import { createApplicationContext, inspectModule, type ModuleMetadata } from 'tenon';
import { ConditionalModule, ConfigModule, ConfigService, registerAs } from 'tenon/config';
import { afterEach, expect, expectTypeOf, test, vi } from 'vitest';
import { z } from 'zod';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});

const appOf = (metadata: ModuleMetadata) => ({ module: class App {}, ...metadata });
const slowConfig = registerAs('slow', async () => {
  await new Promise((resolve) => setTimeout(resolve, 5));
  return { ready: true };
});

// First, since any earlier forRoot() would satisfy it.
test('ConditionalModule gives up when nothing calls forRoot', async () => {
  await expect(ConditionalModule.registerWhen(class {}, 'A', { timeout: 1 })).rejects.toThrow('forRoot');
});

test.for([false, true])(
  "another module's feature is loaded before anyone reads (lazy: %s)",
  async (lazyProviders) => {
    const reader = {
      provide: 'seen',
      inject: [ConfigService],
      useFactory: (config: ConfigService) => config.get('slow'),
    };
    const imports = [ConfigModule.forRoot(), appOf({ imports: [ConfigModule.forFeature(slowConfig)] })];
    await using app = await createApplicationContext(appOf({ imports, providers: [reader] }), {
      lazyProviders,
    });
    expect(app.get('seen')).toEqual({ ready: true });
  },
);

test('inspecting runs no factory', async () => {
  const factory = vi.fn(() => ({}));
  const graph = await inspectModule(appOf({ imports: [ConfigModule.forRoot({ load: [factory] })] }));
  expect(graph.problems).toEqual([]);
  expect(factory).not.toHaveBeenCalled();
});

test('a validation error holds no value, however the schema quotes it', async () => {
  vi.stubEnv('PIN', '42');
  vi.stubEnv('PASSWORD', 'hun"ter.2+');
  const validationSchema = z.looseObject({}).check(({ value, issues }) => {
    const complain = (message: string, ...path: string[]) =>
      issues.push({ code: 'custom', input: value, message, path });
    complain(`expected 420, received ${value.PIN}`, 'PIN');
    complain(`received ${JSON.stringify(value.PASSWORD)}`, 'PASSWORD');
    complain(`<${value.PASSWORD}> is weak`);
  });
  const error = await createApplicationContext(
    appOf({ imports: [ConfigModule.forRoot({ validationSchema })] }),
  ).catch((error) => error);
  expect(error.code).toBe('invalid-env');
  expect(error.message).toContain(
    'PIN: expected 420, received [hidden]\n- PASSWORD: received "[hidden]"\n- <[hidden]>',
  );
  expect(inspect(error, { showHidden: true, depth: null })).not.toContain('ter.2');
});

test('a value that a schema converted is not converted again by the next application', async () => {
  vi.stubEnv('TIMEOUT', undefined);
  const validationSchema = z.object({ TIMEOUT: z.coerce.number().transform((seconds) => seconds * 1000) });
  const options = { validationSchema, envFilePath: import.meta.filename, parser: () => ({ TIMEOUT: '2' }) };
  for (let round = 0; round < 2; round++) {
    await using app = await createApplicationContext(ConfigModule.forRoot(options));
    expect([app.get(ConfigService).get('TIMEOUT'), process.env.TIMEOUT]).toEqual([2000, '2000']);
  }
});

test('wrong options are named', async () => {
  const invalid = { code: 'invalid-options' };
  await expect(ConfigModule.forRoot({ load: [{}] as never })).rejects.toMatchObject(invalid);
  await expect(ConfigModule.forRoot({ validationSchema: {} as never })).rejects.toMatchObject(invalid);
});

test('getOrThrow suggests the key that was meant', () => {
  const config = new ConfigService({ mail: { host: 'smtp' }, DATABASE_URL: 'db' });
  expect(() => config.getOrThrow('mail.hosts')).toThrow('Did you mean "mail.host"?');
  expect(() => config.getOrThrow('DATABSE_URL')).toThrow('Did you mean "DATABASE_URL"?');
});

test('no path reaches a prototype', () => {
  vi.stubEnv('__proto__.polluted', undefined);
  vi.stubEnv('constructor.prototype.polluted', undefined);
  const config = new ConfigService();
  for (const path of ['__proto__.polluted', 'constructor.prototype.polluted']) config.set(path, true);
  expect({}).not.toHaveProperty('polluted');
});

test('it works where there is no process', async () => {
  vi.stubGlobal('process', undefined);
  const module = ConfigModule.forRoot({ validationSchema: z.object({ PORT: z.number().default(80) }) });
  const unset = new ConfigService().get('PATH');
  vi.unstubAllGlobals();
  expect([unset, (await createApplicationContext(module)).get(ConfigService).get('PORT')]).toEqual([
    undefined,
    80,
  ]);
});

test('paths are typed', async () => {
  interface Settings {
    mail: { port: number; auth?: { user: string }; hosts: string[] };
  }
  const settings = { mail: { port: 25, hosts: [] } };
  const loose = new ConfigService<Settings>(settings);
  const validated = new ConfigService<Settings, true>(settings);
  expectTypeOf(loose.get('mail.port')).toEqualTypeOf<number | undefined>();
  expectTypeOf(loose.get('mail.port', 1)).toEqualTypeOf<number>();
  expectTypeOf(loose.getOrThrow('mail.hosts')).toEqualTypeOf<string[]>();
  expectTypeOf(validated.get('mail.port', { infer: true })).toEqualTypeOf<number>();
  expectTypeOf(validated.get('mail.auth.user')).toEqualTypeOf<string | undefined>();
  expectTypeOf(new ConfigService().get<string>('ANY')).toEqualTypeOf<string | undefined>();
  // @ts-expect-error There is no such path.
  expect(validated.get('mail.prot')).toBeUndefined();
  const app = await createApplicationContext(ConfigModule.forFeature(slowConfig));
  expectTypeOf(app.get(slowConfig.KEY)).toEqualTypeOf<{ ready: boolean }>();
});
