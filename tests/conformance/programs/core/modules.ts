import {
  Controller,
  Global,
  Inject,
  Injectable,
  Module,
  forwardRef,
  type DynamicModule,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { Deliberate, difference, moduleOf, outcome, scenario, sleep, start } from '../../harness/scenario.ts';

const value = (useValue: unknown, provide = 'token') => ({ provide, useValue });
const offering = (given: unknown) => moduleOf({ providers: [value(given)], exports: ['token'] });
const user = { provide: 'user', useFactory: (given: unknown) => given, inject: ['token'] };
const seenThrough = (...imports: any[]) =>
  outcome(async () => (await start({ imports, providers: [user] })).get('user'));
const passing = (...modules: any[]) => moduleOf({ imports: modules, exports: modules });

function globalOffering(given: unknown) {
  const type = offering(given);
  Global()(type);
  return type;
}

@Module({})
class Store {
  static register(given: unknown, global = false): DynamicModule {
    return { module: Store, global, providers: [value(given)], exports: ['token'] };
  }
}

await scenario('two imports export one token', () => seenThrough(offering(1), offering(2)));
await scenario('a re-export before a direct export', () => seenThrough(passing(offering(1)), offering(2)));
await scenario('a direct export before a re-export', () => seenThrough(offering(1), passing(offering(2))));
await scenario('two re-exports', () => seenThrough(passing(passing(offering(1)), offering(2))));
await scenario('a global before an import', () => seenThrough(globalOffering(1), offering(2)));
await scenario('a far global and an import', () =>
  seenThrough(moduleOf({ imports: [globalOffering(1)] }), offering(2)),
);
await scenario('an import is not passed on', () => seenThrough(moduleOf({ imports: [offering(1)] })));
await scenario('a global keeps what it does not export', () =>
  seenThrough(moduleOf({ imports: [{ module: Store, global: true, providers: [value(1)] }] })),
);
await scenario('a global passes on what it re-exports', () => {
  const wrapper = passing(offering(1));
  Global()(wrapper);
  return seenThrough(moduleOf({ imports: [wrapper] }));
});
await scenario('global: false does not undo @Global', () =>
  seenThrough(moduleOf({ imports: [{ module: globalOffering(1), global: false }] })),
);
await scenario('a private provider does not hide a re-exported one', () => {
  const inner = offering(1);
  return seenThrough(moduleOf({ imports: [inner], providers: [value(2)], exports: [inner] }));
});
await scenario('an imported token cannot be exported', () =>
  seenThrough(moduleOf({ imports: [offering(1)], exports: ['token'] })),
);
await scenario('a module that is not imported cannot be exported', () =>
  seenThrough(moduleOf({ exports: [offering(1)] })),
);
await scenario('a global module cannot be exported without an import', () => {
  const shared = globalOffering(1);
  return seenThrough(shared, moduleOf({ exports: [shared] }));
});
await scenario('export by provider object', () =>
  seenThrough(moduleOf({ providers: [value(1)], exports: [value(2)] })),
);
await scenario('export of a provider object that is not provided', () =>
  seenThrough(moduleOf({ exports: [value(2)] })),
);
await scenario('re-export of a dynamic module by class', () =>
  seenThrough(moduleOf({ imports: [Store.register(1)], exports: [Store] })),
);
await scenario('re-export of a dynamic module by another object', () =>
  seenThrough(moduleOf({ imports: [Store.register(1)], exports: [Store.register(2)] })),
);
await scenario('re-export of the second of two dynamic modules', () => {
  const second = Store.register(2);
  return seenThrough(moduleOf({ imports: [Store.register(1), second], exports: [second] }));
});
await scenario('a promised module', () => seenThrough(sleep().then(() => Store.register(1))));
await scenario('a promised class', () => seenThrough(Promise.resolve(offering(1))));
await scenario('a promised module, re-exported', () =>
  seenThrough(moduleOf({ imports: [Promise.resolve(Store.register(1))], exports: [Store] })),
);
await scenario('a rejected module', () => seenThrough(Promise.reject(new Deliberate('no'))));
await scenario('forwardRef to a dynamic module', () => {
  const store = Store.register(1);
  return seenThrough(forwardRef(() => store));
});
await scenario('forwardRef in exports', () => {
  const inner = offering(1);
  return seenThrough(moduleOf({ imports: [forwardRef(() => inner)], exports: [forwardRef(() => inner)] }));
});
await scenario('a dynamic provider replaces a static one', () =>
  seenThrough({ module: offering('static'), providers: [value('dynamic')] }),
);
await scenario('static imports come before dynamic ones', async () => {
  const type = moduleOf({ imports: [offering('static')], providers: [user] });
  return (await start({ imports: [{ module: type, imports: [offering('dynamic')] }] })).get('user');
});
await scenario('a dynamic module of an undecorated class', () =>
  seenThrough({ module: class Bare {}, providers: [value(1)], exports: ['token'] }),
);
await scenario('a dynamic module with keys of its own', () =>
  seenThrough({ ...Store.register(1), extra: true }),
);
await scenario('a dynamic module with undefined lists', () =>
  seenThrough({ ...Store.register(1), imports: undefined, controllers: undefined }),
);
await scenario('an undecorated class as an import', () => seenThrough(class Bare {}, offering(1)));
await scenario('entries that are no modules', async () => {
  @Injectable()
  class Service {}
  @Controller()
  class Routes {}
  const results = [];
  for (const entry of [undefined, null, false, Service, Routes, 'text'])
    results.push(await seenThrough(entry, offering(1)));
  return results;
});
await difference('a module that is also @Injectable', () => {
  const type = offering(1);
  Injectable()(type);
  return seenThrough(type);
});
await scenario('a module that imports itself', () => {
  @Module({ imports: [forwardRef(() => Loop)], providers: [value(1)], exports: ['token', Loop] })
  class Loop {}
  return seenThrough(Loop);
});

await scenario('which modules are one', async () => {
  let count = 0;
  @Module({ providers: [{ provide: 'count', useFactory: () => ++count }] })
  class Counted {}
  const same = { module: Counted };
  const counts = [];
  for (const imports of [
    [Counted, Counted],
    [same, moduleOf({ imports: [same] })],
    [{ module: Counted }, { module: Counted }],
    [Counted, { module: Counted }],
    [Promise.resolve(same), same],
  ]) {
    count = 0;
    await start({ imports });
    counts.push(count);
  }
  return counts;
});

await scenario('a dynamic root, and a promised one', async () => {
  const roots = [Store.register(1), Promise.resolve(Store.register(2))];
  const apps = await Promise.all(
    roots.map((root) => NestFactory.createApplicationContext(root, { logger: false })),
  );
  return apps.map((app) => app.get('token'));
});

await scenario('a module class injects, and can be injected', async () => {
  @Injectable()
  class Service {
    constructor(@Inject(forwardRef(() => Feature)) readonly module: unknown) {}
  }
  @Module({ providers: [value(1), Service] })
  class Feature {
    @Inject('token') property?: number;
    constructor(@Inject('token') readonly given: number) {}
  }
  const app = await start({ imports: [Feature] });
  return [app.get(Feature), app.get(Service).module === app.get(Feature)];
});

await scenario('an imported module class is not injectable', () => {
  const inner = offering(1);
  return outcome(() =>
    start({ imports: [inner], providers: [{ ...user, inject: [inner] }] }).then(() => 'starts'),
  );
});

await scenario('a module class listed as a provider', async () => {
  const inner = offering(1);
  const app = await start({ providers: [inner] });
  return [app.get(inner) instanceof inner, await outcome(() => app.get('token'))];
});

await scenario('controllers are built, and cannot be injected', async () => {
  @Controller()
  class Routes {
    constructor(@Inject('token') readonly given: number) {}
  }
  const metadata = { controllers: [Routes], providers: [value(1)] };
  const app = await start(metadata);
  const injected = outcome(() =>
    start({ ...metadata, providers: [value(1), { ...user, inject: [Routes] }] }),
  );
  return [app.get(Routes), await injected];
});

await scenario('the lists can be read as metadata', () => {
  @Module({ imports: [Store], providers: [value(1)] })
  class Feature {}
  return ['imports', 'providers', 'exports'].map((key) => Reflect.getMetadata(key, Feature));
});

await scenario('lists that are changed through metadata', () => {
  const type = moduleOf({});
  Reflect.defineMetadata('providers', [value(1)], type);
  Reflect.defineMetadata('exports', ['token'], type);
  return seenThrough(type);
});

await scenario('two applications share nothing', async () => {
  class Service {}
  const root = moduleOf({ providers: [Service] });
  return (await start(root)).get(Service) === (await start(root)).get(Service);
});
