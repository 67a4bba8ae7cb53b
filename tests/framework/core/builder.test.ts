import { ConfigurableModuleBuilder, Module } from 'tenon';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { failure, moduleOf, service, start } from './support.ts';

describe('setSchema and setGlobal', () => {
  const { ConfigurableModuleClass, MODULE_OPTIONS_TOKEN } = new ConfigurableModuleBuilder()
    .setGlobal()
    .setSchema(
      z.object({
        host: z.string().refine(async (host) => host !== 'down', 'is down'),
        port: z.number().default(25),
      }),
    )
    .build();
  @Module({ exports: [MODULE_OPTIONS_TOKEN] })
  class Mail extends ConfigurableModuleClass {}
  const Reader = service('Reader', { inject: [MODULE_OPTIONS_TOKEN] });
  const forms = [
    (options) => Mail.register(options),
    (options) => Mail.registerAsync({ useFactory: async () => options }),
  ];

  it.each(forms)("gives every module the schema's output", async (register) => {
    const app = await start({
      imports: [register({ host: 'a' }), moduleOf('Other', { providers: [Reader] })],
    });
    expect(app.get(Reader).deps).toEqual([{ host: 'a', port: 25 }]);
  });

  it.each(forms)('names the module and the field that is wrong', async (register) => {
    await expect(start({ imports: [register({ host: 'down' })] })).rejects.toMatchObject({
      code: 'invalid-options',
      message: expect.stringMatching(/Mail\.register.*\n- host: is down/),
    });
  });

  it('refuses async options with no source', () => {
    expect(() => Mail.registerAsync({})).toThrow(failure('invalid-options'));
  });
});

describe('setFeature', () => {
  const Connection = service('Connection');
  const { ConfigurableModuleClass } = new ConfigurableModuleBuilder<{ url: string }>()
    .setClassMethodName('forRoot')
    .setFeature<{ table: string; ttl: number }, 'table'>(
      ({ table }, tokens) => ({
        providers: [
          {
            provide: table,
            useFactory: (...deps) => deps,
            inject: [Connection, tokens.options, tokens.feature],
          },
        ],
        exports: [table],
      }),
      { schema: z.object({ table: z.string(), ttl: z.number().positive() }) },
    )
    .build();
  let instances = 0;
  @Module({ providers: [Connection] })
  class Database extends ConfigurableModuleClass {
    id = ++instances;
  }

  it("shares the root's private instances and options with each feature", async () => {
    const features = [
      Database.forFeature({ table: 'users', ttl: 1 }),
      Database.forFeatureAsync({ table: 'posts', useFactory: async () => ({ ttl: 2 }) }),
    ];
    const Reader = service('Reader', { inject: ['users', 'posts'] });
    const app = await start({
      imports: [
        moduleOf('Blog', { imports: features, providers: [Reader] }),
        Database.forRoot({ url: 'db' }),
      ],
    });
    const [users, posts] = app.get(Reader).deps;
    expect(users.slice(1)).toEqual([{ url: 'db' }, { table: 'users', ttl: 1 }]);
    expect(posts.slice(1)).toEqual([{ url: 'db' }, { table: 'posts', ttl: 2 }]);
    expect(users[0]).toBe(posts[0]);
    expect([app.get(Connection, { each: true }).length, instances]).toEqual([1, 1]);
  });

  it('needs a root, and valid options', async () => {
    await expect(start({ imports: [Database.forFeature({ table: 'users', ttl: 1 })] })).rejects.toEqual(
      failure('configuration-missing'),
    );
    const imports = [Database.forRoot({ url: 'db' }), Database.forFeature({ table: 'users', ttl: 0 })];
    await expect(start({ imports })).rejects.toEqual(failure('invalid-options'));
  });
});
