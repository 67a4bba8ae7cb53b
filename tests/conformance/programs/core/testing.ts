import { Controller, Global, Inject, Injectable, Module, Optional, Scope, forwardRef } from '@nestjs/common';
import { ContextIdFactory, LazyModuleLoader, ModuleRef, REQUEST, Reflector } from '@nestjs/core';
import { Test, TestingModule } from '@nestjs/testing';
import { difference, hooks, moduleOf, outcome, scenario, sleep } from '../../harness/scenario.ts';

@Injectable()
class Mail {
  name = 'real';
}
@Injectable()
class Orders {
  constructor(readonly mail: Mail) {}
}
@Module({ providers: [Mail], exports: [Mail] })
class MailModule {}
@Module({
  imports: [MailModule],
  providers: [Orders, { provide: 'host', useValue: 'root' }],
  exports: [Orders],
})
class OrdersModule {}

const testing = (metadata = {}) => Test.createTestingModule({ imports: [OrdersModule], ...metadata });
const orders = (builder: ReturnType<typeof testing>) =>
  outcome(async () => (await builder.compile()).get(Orders));

await scenario('the three kinds of override', async () => {
  class Fake {
    constructor(@Inject(Reflector) readonly reflector: unknown) {}
  }
  const results = [await orders(testing().overrideProvider(Mail).useClass(Fake))];
  results.push(
    await orders(
      testing()
        .overrideProvider(Mail)
        .useFactory({ factory: async () => (await sleep(), 'made') }),
    ),
  );
  for (const value of ['value', 0, null, undefined, Promise.resolve(1)]) {
    results.push(await orders(testing().overrideProvider(Mail).useValue(value)));
  }
  return results;
});

await scenario('an override injects in the module of what it replaces', async () => {
  const replace = (inject: string) => ({ factory: (given: unknown) => ({ given }), inject: [inject] });
  const providers = [{ provide: 'outer', useValue: 1 }];
  return [
    await orders(testing().overrideProvider(Orders).useFactory(replace('host'))),
    await orders(testing({ providers }).overrideProvider(Orders).useFactory(replace('outer'))),
  ];
});

await scenario('the last override wins', () =>
  orders(testing().overrideProvider(Mail).useValue(1).overrideProvider(Mail).useValue(2)),
);

await scenario('an override reaches every module, and aliases', async () => {
  const module = await testing({ providers: [Mail, { provide: 'alias', useExisting: Mail }] })
    .overrideProvider(Mail)
    .useFactory({ factory: () => ({}) })
    .compile();
  const all = module.get(Mail, { each: true });
  return [all, all[0] === all[1], module.get('alias') === all[0]];
});

await scenario('overriding factories, values and aliases with each kind', async () => {
  class Fake {}
  const results = [];
  for (const original of [
    { useValue: 1 },
    { useFactory: () => 1, inject: ['none'] },
    { useExisting: 'none' },
    { useClass: Orders },
  ]) {
    const override = () =>
      Test.createTestingModule({ providers: [{ provide: 'a', ...original }] }).overrideProvider('a');
    for (const builder of [
      override().useValue(2),
      override().useClass(Fake),
      override().useFactory({ factory: () => 3 }),
    ]) {
      results.push(await outcome(async () => (await builder.compile()).get('a')));
    }
  }
  return results;
});

for (const [name, scope] of Object.entries({ request: Scope.REQUEST, transient: Scope.TRANSIENT })) {
  await scenario(`the scope of an overridden ${name} provider`, async () => {
    @Injectable({ scope })
    class Scoped {}
    class Fake {}
    const override = (token: any) => testing({ providers: [Scoped] }).overrideProvider(token);
    const results = [];
    for (const builder of [
      override(Scoped).useValue({}),
      override(Scoped).useClass(Fake),
      override(Scoped).useFactory({ factory: () => ({}) }),
    ]) {
      const module = await builder.compile();
      results.push([
        module.get(ModuleRef).introspect(Scoped).scope,
        (await module.resolve(Scoped)) === (await module.resolve(Scoped)),
      ]);
    }
    return [results, (await override(Mail).useClass(Scoped).compile()).get(ModuleRef).introspect(Mail)];
  });
}

await scenario('overriding REQUEST and Reflector', async () => {
  @Injectable()
  class Who {
    constructor(
      @Inject(REQUEST) readonly request: unknown,
      readonly reflector: Reflector,
    ) {}
  }
  const module = await testing({ providers: [Who] })
    .overrideProvider(REQUEST)
    .useValue('fake')
    .overrideProvider(Reflector)
    .useValue('fake')
    .compile();
  return [await module.resolve(Who), await outcome(() => module.get(Who))];
});

await scenario('REQUEST, ModuleRef and Reflector as providers of the testing module', async () => {
  @Injectable()
  class Who {
    constructor(
      @Inject(REQUEST) readonly request: unknown,
      readonly reflector: Reflector,
      readonly ref: ModuleRef,
    ) {}
  }
  const providers = [
    Who,
    ...[REQUEST, Reflector, ModuleRef].map((provide) => ({ provide, useValue: 'fake' })),
  ];
  const module = await testing({ providers }).compile();
  return [module.get(Who), module.get(Reflector)];
});

await scenario('Reflector and the other helpers listed as classes', async () => {
  const module = await testing({ providers: [Reflector] }).compile();
  return module.get(Reflector) instanceof Reflector;
});

await scenario('overriding ModuleRef', async () => {
  @Injectable()
  class Host {
    constructor(readonly ref: ModuleRef) {}
  }
  return (
    await testing({ providers: [Host] })
      .overrideProvider(ModuleRef)
      .useValue('fake')
      .compile()
  ).get(Host);
});

await scenario('overrideModule', async () => {
  const fake = (name: string) => ({ providers: [{ provide: Mail, useValue: name }], exports: [Mail] });
  const dynamic = { module: MailModule };
  const withDynamic = Test.createTestingModule({ imports: [dynamic], providers: [Orders] });
  const forward = Test.createTestingModule({ imports: [forwardRef(() => MailModule)], providers: [Orders] });
  return [
    await orders(
      testing()
        .overrideModule(MailModule)
        .useModule(moduleOf(fake('class'))),
    ),
    await orders(
      testing()
        .overrideModule(MailModule)
        .useModule({ module: class {}, ...fake('dynamic') }),
    ),
    await orders(withDynamic.overrideModule(dynamic).useModule(moduleOf(fake('by object')))),
    await orders(forward.overrideModule(MailModule).useModule(moduleOf(fake('forward')))),
    await orders(
      testing()
        .overrideModule(MailModule)
        .useModule(moduleOf(fake('a')))
        .overrideProvider(Mail)
        .useValue('b'),
    ),
  ];
});

await difference('overriding a module that is re-exported, or global', async () => {
  const fake = () => moduleOf({ providers: [{ provide: Mail, useValue: 'fake' }], exports: [Mail] });
  const wrapper = moduleOf({ imports: [MailModule], exports: [MailModule] });
  @Global()
  @Module({ providers: [Mail], exports: [Mail] })
  class Shared {}
  const far = moduleOf({ providers: [Orders] });
  return [
    await orders(
      Test.createTestingModule({ imports: [wrapper], providers: [Orders] })
        .overrideModule(MailModule)
        .useModule(fake()),
    ),
    await orders(
      Test.createTestingModule({ imports: [Shared, far] })
        .overrideModule(Shared)
        .useModule(fake()),
    ),
  ];
});

await scenario('useMocker', async () => {
  const asked: unknown[] = [];
  interface Shape {
    sides: number;
  }
  @Injectable()
  class Needy {
    @Inject('property') property: unknown;
    constructor(
      readonly mail: Mail,
      @Inject('text') readonly text: unknown,
      @Optional() @Inject('optional') readonly optional: unknown,
      readonly shape: Shape,
    ) {}
  }
  @Controller()
  class Routes {
    constructor(readonly mail: Mail) {}
  }
  const module = await Test.createTestingModule({ controllers: [Routes], providers: [Needy, Orders] })
    .useMocker((token) => (asked.push(token), { mocks: token }))
    .compile();
  const mail = module.get(Mail);
  return [
    module.get(Needy),
    [module.get(Orders).mail === mail, module.get(Routes).mail === mail],
    module.get('text'),
    new Set(asked).size,
  ];
});

await scenario('a mocker that declines, is async, or meets a hidden provider', async () => {
  const mocked = (mocker: () => unknown, imports: any[] = []) =>
    orders(Test.createTestingModule({ imports, providers: [Orders] }).useMocker(mocker));
  return [
    await mocked(() => undefined),
    await mocked(() => null),
    await mocked(() => 0),
    await mocked(async () => 'late'),
    await mocked(() => 'mock', [moduleOf({ providers: [Mail] })]),
    await mocked(() => 'mock', [MailModule]),
  ];
});

await scenario('one mock serves several modules', async () => {
  const module = await Test.createTestingModule({
    imports: [moduleOf({ providers: [Orders] })],
    providers: [Orders],
  })
    .useMocker(() => ({}))
    .compile();
  const [one, two] = module.get(Orders, { each: true });
  return one!.mail === two!.mail;
});

await difference('a mocker serves scoped providers and create()', async () => {
  @Injectable({ scope: Scope.REQUEST })
  class Scoped extends Orders {}
  class Created {
    constructor(@Inject('other') readonly other: unknown) {}
  }
  const module = await Test.createTestingModule({ providers: [Scoped] })
    .useMocker(() => 'mock')
    .compile();
  return [
    await module.resolve(Scoped, ContextIdFactory.create()),
    module.get(Mail),
    await outcome(() => module.get(ModuleRef).create(Created)),
  ];
});

await scenario('hooks wait for init()', async () => {
  const log: string[] = [];
  const module = await testing().overrideProvider(Mail).useValue(hooks('fake', log)).compile();
  log.push('compiled');
  await module.init();
  await module.close();
  return [module instanceof TestingModule, log];
});

await scenario('close() without init()', async () => {
  const log: string[] = [];
  await (await testing({ providers: [{ provide: 'a', useValue: hooks('a', log) }] }).compile()).close();
  return log;
});

await scenario('the hooks of a mock', async () => {
  const log: string[] = [];
  const module = await Test.createTestingModule({ providers: [Orders] })
    .useMocker(() => hooks('mock', log))
    .compile();
  await (await module.init()).close();
  return log;
});

await scenario('overrides reach lazy modules', async () => {
  const module = await testing().overrideProvider(Mail).useValue('fake').compile();
  const ref = await module
    .get(LazyModuleLoader)
    .load(() => moduleOf({ imports: [MailModule], providers: [Orders] }));
  return ref.get(Orders);
});

await scenario('select and a strict get', async () => {
  const module = await testing({ providers: [{ provide: 'own', useValue: 1 }] }).compile();
  return [
    module.select(OrdersModule).get('host', { strict: true }),
    await outcome(() => module.get('host', { strict: true })),
  ];
});

await scenario('a builder compiles twice, and leaves the modules alone', async () => {
  const builder = testing().overrideProvider(Mail).useValue('fake');
  return [await orders(builder), await orders(builder), await orders(testing())];
});
