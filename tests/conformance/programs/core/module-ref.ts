import {
  Controller,
  Global,
  Inject,
  Injectable,
  Module,
  Optional,
  Scope,
  type DynamicModule,
} from '@nestjs/common';
import { ContextIdFactory, INQUIRER, LazyModuleLoader, ModuleRef, REQUEST, Reflector } from '@nestjs/core';
import { Deliberate, difference, moduleOf, outcome, scenario, sleep, start } from '../../harness/scenario.ts';

@Injectable()
class Host {
  constructor(readonly ref: ModuleRef) {}
}

const value = (useValue: unknown, provide = 'token') => ({ provide, useValue });
const holding = (given: unknown, ...imports: any[]) => moduleOf({ imports, providers: [value(given)] });

await scenario('strict and loose look-ups', async () => {
  const imported = moduleOf({
    providers: [value(1, 'exported'), value(2, 'private')],
    exports: ['exported'],
  });
  const shared = moduleOf({ providers: [value(3, 'global')], exports: ['global'] });
  Global()(shared);
  const app = await start({ imports: [imported, shared], providers: [Host, value(4, 'own')] });
  const { ref } = app.get(Host);
  const results = [];
  for (const token of ['own', 'exported', 'private', 'global', 'none']) {
    results.push([
      await outcome(() => ref.get(token)),
      await outcome(() => ref.get(token, {})),
      await outcome(() => ref.get(token, { strict: false })),
      await outcome(() => ref.resolve(token)),
      await outcome(() => ref.resolve(token, undefined, {})),
      await outcome(() => ref.resolve(token, undefined, { strict: false })),
    ]);
  }
  return results;
});

await scenario('which of several a loose get finds', async () => {
  const app = await start({ imports: [holding('a', holding('a1')), holding('b', holding('b1'))] });
  return [app.get('token'), await app.resolve('token'), app.get('token', { each: true })];
});

await scenario('a loose get when the root has the token too', async () => {
  const app = await start({ imports: [holding('imported')], providers: [Host, value('root')] });
  const { ref } = app.get(Host);
  return [app.get('token'), ref.get('token', { strict: false })];
});

await difference('a strict get on the application', async () => {
  const app = await start({ imports: [holding('imported')], providers: [value('root')] });
  return outcome(() => app.get('token', { strict: true }));
});

await scenario('each', async () => {
  const app = await start({ imports: [holding('a'), holding('b')], providers: [Host, value('root')] });
  const { ref } = app.get(Host);
  return [
    ref.get('token', { each: true }),
    ref.get('token', { each: true, strict: true }),
    ref.get('token', { each: true, strict: false }),
    await ref.resolve('token', undefined, { each: true }),
    await app.resolve('token', undefined, { each: true }),
    app.get('token', { each: true, strict: true }),
    await outcome(() => app.get('none', { each: true })),
  ];
});

await scenario('each with scoped providers', async () => {
  const scoped = (given: string) =>
    moduleOf({ providers: [{ provide: 'token', scope: Scope.REQUEST, useFactory: () => [given] }] });
  const app = await start({ imports: [scoped('a'), holding('b'), scoped('c')] });
  return [
    await app.resolve('token', undefined, { each: true }),
    await outcome(() => app.get('token', { each: true })),
  ];
});

await difference('the order of modules that are dynamic or shared', async () => {
  const dynamic = (given: string, ...imports: any[]): DynamicModule => ({
    module: class {},
    imports,
    providers: [value(given)],
  });
  const shared = holding('shared');
  const app = await start({
    imports: [
      dynamic('a', holding('a1', holding('a11')), dynamic('a2', shared)),
      holding('b', shared),
      dynamic('c'),
    ],
  });
  return app.get('token', { each: true });
});

await scenario('select', async () => {
  const [inner, unused] = [holding('inner'), holding('unused')];
  const outer = holding('outer', inner);
  const dynamic = { module: class Dynamic {}, providers: [value('dynamic')] };
  const app = await start({ imports: [outer, dynamic, holding('last')] });
  const strict = { strict: true };
  return [
    app.select(inner).get('token', strict),
    app.select(inner).get('token'),
    app.select(outer).select(inner).get('token', strict),
    await app.select(outer).resolve('token', undefined, strict),
    app.select(dynamic).get('token', strict),
    await outcome(() => app.select(unused)),
    app.select(inner).get(ModuleRef, strict).get('token'),
  ];
});

await scenario('built-in providers', async () => {
  const app = await start({ providers: [Host] });
  const { ref } = app.get(Host);
  return [
    ref instanceof ModuleRef,
    ref.get(ModuleRef) === ref,
    app.get(ModuleRef) === ref,
    app.get(Reflector) instanceof Reflector,
    ref.get(LazyModuleLoader, { strict: false }) === app.get(LazyModuleLoader),
  ];
});

await difference('app.get(ModuleRef) in an application of several modules', async () => {
  const app = await start({ imports: [holding('imported')], providers: [value('root')] });
  return app.get(ModuleRef).get('token');
});

await scenario('a controller and a module class', async () => {
  @Controller()
  class Routes {}
  @Module({ controllers: [Routes], providers: [Host] })
  class Feature {}
  const { ref } = (await start({ imports: [Feature] })).get(Host);
  return [ref.get(Routes), ref.get(Feature), await ref.resolve(Routes)];
});

await scenario('introspect', async () => {
  const app = await start({ imports: [holding(1)], providers: [Host] });
  const { ref } = app.get(Host);
  return [ref.introspect('token'), ref.introspect(REQUEST), await outcome(() => ref.introspect('none'))];
});

await scenario('create', async () => {
  @Injectable({ scope: Scope.TRANSIENT })
  class Asked {
    name: unknown;
    constructor(@Inject(INQUIRER) inquirer?: object) {
      this.name = inquirer?.constructor.name;
    }
  }
  let hooked = false;
  @Injectable()
  class Report {
    @Inject('token') property: unknown;
    constructor(
      @Inject('token') readonly given: unknown,
      readonly asked: Asked,
      @Optional() @Inject('none') readonly none: unknown,
    ) {}
    onModuleInit() {
      hooked = true;
    }
  }
  const imported = moduleOf({ providers: [value(1)], exports: ['token'] });
  const { ref } = (await start({ imports: [imported], providers: [Host, Asked] })).get(Host);
  const [one, two] = [await ref.create(Report), await ref.create(Report)];
  return [one, one === two, one.asked === two.asked, hooked];
});

await scenario('create a class that is a provider, is broken, or lacks a dependency', async () => {
  class Broken {
    constructor() {
      throw new Deliberate('broken');
    }
  }
  class Needy {
    constructor(@Inject('token') readonly given: unknown) {}
  }
  const app = await start({ imports: [holding(1)], providers: [Host] });
  const { ref } = app.get(Host);
  return [
    (await ref.create(Host)) === app.get(Host),
    await outcome(() => ref.create(Broken)),
    await outcome(() => ref.create(Needy)),
  ];
});

await scenario('create in a context', async () => {
  @Injectable()
  class Who {
    constructor(@Inject(REQUEST) readonly request: unknown) {}
  }
  @Injectable()
  class Report {
    constructor(readonly who: Who) {}
  }
  const { ref } = (await start({ providers: [Host, Who] })).get(Host);
  const id = ContextIdFactory.create();
  ref.registerRequestByContextId('ann', id);
  const [one, two] = [await ref.create(Report, id), await ref.create(Report, id)];
  return [one, one === two, one.who === (await ref.resolve(Who, id))];
});

await scenario('create and resolve in a factory', async () => {
  class Report {
    constructor(@Inject('slow') readonly slow: string) {}
  }
  @Injectable({ scope: Scope.TRANSIENT })
  class Fresh {}
  const app = await start({
    providers: [
      { provide: 'created', inject: [ModuleRef], useFactory: (ref: ModuleRef) => ref.create(Report) },
      { provide: 'resolved', inject: [ModuleRef], useFactory: (ref: ModuleRef) => ref.resolve(Fresh) },
      { provide: 'slow', useFactory: () => sleep().then(() => 'slow') },
      Fresh,
    ],
  });
  return [app.get('created'), app.get('resolved')];
});

await scenario('get and resolve in hooks', async () => {
  const seen: unknown[] = [];
  @Injectable()
  class Early {
    constructor(readonly ref: ModuleRef) {}
    async onModuleInit() {
      seen.push(
        this.ref.get('token', { strict: false }),
        await this.ref.resolve('scoped', undefined, { strict: false }),
      );
    }
    onApplicationShutdown() {
      seen.push(this.ref.get('token', { strict: false }));
    }
  }
  const app = await start({
    imports: [moduleOf({ providers: [Early] })],
    providers: [value(1), { provide: 'scoped', scope: Scope.REQUEST, useFactory: () => 2 }],
  });
  await app.close();
  return [seen, app.get('token'), await app.resolve('scoped')];
});
