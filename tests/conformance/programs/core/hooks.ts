import { Controller, Global, Inject, Injectable, Module, Scope, forwardRef } from '@nestjs/common';
import {
  Deliberate,
  Logged,
  hooks,
  moduleOf,
  outcome,
  scenario,
  sleep,
  start,
} from '../../harness/scenario.ts';

async function lifeOf(describe: (log: string[]) => Parameters<typeof start>[0]) {
  const log: string[] = [];
  await (await start(describe(log))).close();
  return log.join(', ');
}

const hooked = (name: string, log: string[], ...inject: string[]) => {
  const { onModuleInit, onModuleDestroy } = hooks(name, log);
  return { provide: name, inject, useFactory: () => ({ onModuleInit, onModuleDestroy }) };
};
const holding = (name: string, log: string[], ...imports: any[]) =>
  moduleOf({ imports, providers: [hooked(name, log)] });

await scenario('values, factories and classes', () =>
  lifeOf((log) => ({
    providers: [
      { provide: 'value', useValue: hooks('value', log) },
      { provide: 'factory', useFactory: async () => hooks('factory', log) },
      { provide: 'class', useClass: class Service extends Logged(log) {} },
    ],
  })),
);

await scenario('an alias adds no hooks', () =>
  lifeOf((log) => ({ providers: [{ provide: 'alias', useExisting: 'a' }, hooked('a', log)] })),
);

await scenario('a promised value with hooks', () =>
  lifeOf((log) => ({
    providers: [{ provide: 'a', useValue: Promise.resolve(hooks('a', log)) }, hooked('user', log, 'a')],
  })),
);

await scenario('a hook that is not a function, and hooks on a function', () =>
  lifeOf((log) => ({
    providers: [
      { provide: 'a', useValue: { onModuleInit: true } },
      { provide: 'b', useValue: Object.assign(() => {}, hooks('function', log)) },
      { provide: 'c', useValue: Object.create(null) },
    ],
  })),
);

await scenario('controllers, providers and the module class', () =>
  lifeOf((log) => {
    @Controller()
    class Routes extends Logged(log) {}
    class Service extends Logged(log) {}
    class Other extends Logged(log) {}
    @Module({ controllers: [Routes], providers: [Service, Other] })
    class Root extends Logged(log) {}
    return Root;
  }),
);

await scenario('a controller that injects a provider', () =>
  lifeOf((log) => {
    class Service extends Logged(log) {}
    @Controller()
    class Routes extends Logged(log) {
      constructor(readonly service: Service) {
        super();
      }
    }
    return { controllers: [Routes], providers: [Service] };
  }),
);

await scenario('a chain in one module, consumers listed first', () =>
  lifeOf((log) => ({
    providers: [hooked('a', log, 'b'), hooked('b', log, 'c'), hooked('c', log), hooked('d', log)],
  })),
);

await scenario('siblings', () =>
  lifeOf((log) => holding('root', log, holding('a', log), holding('b', log), holding('c', log))),
);

await scenario('a tree', () =>
  lifeOf((log) =>
    holding(
      'root',
      log,
      holding('a', log, holding('a1', log)),
      holding('b', log, holding('b1', log, holding('b2', log))),
    ),
  ),
);

await scenario('a diamond with a short cut', () =>
  lifeOf((log) => {
    const shared = holding('shared', log, holding('under', log));
    return holding(
      'root',
      log,
      shared,
      holding('a', log, shared),
      holding('b', log, holding('b1', log, shared)),
    );
  }),
);

await scenario('global modules', () =>
  lifeOf((log) => {
    const [one, two] = [holding('global 1', log), holding('global 2', log)];
    for (const type of [one, two]) Global()(type);
    return holding('root', log, holding('a', log, holding('a1', log)), one, holding('b', log, two));
  }),
);

await scenario('a global module with imports', () =>
  lifeOf((log) => {
    const shared = holding('global', log, holding('under', log));
    Global()(shared);
    return holding('root', log, holding('a', log), shared);
  }),
);

await scenario('dynamic modules', () =>
  lifeOf((log) => {
    @Module({})
    class Store extends Logged(log) {}
    const register = (name: string, global = false) => ({
      module: Store,
      global,
      providers: [hooked(name, log)],
    });
    return holding('root', log, register('a'), holding('b', log, register('b1')), register('global', true));
  }),
);

await scenario('modules that import each other', () =>
  lifeOf((log) => {
    @Module({ imports: [forwardRef(() => Second)] })
    class First extends Logged(log) {}
    @Module({ imports: [forwardRef(() => First)] })
    class Second extends Logged(log) {}
    return holding('root', log, First, Second);
  }),
);

await scenario('providers that inject each other', () =>
  lifeOf((log) => {
    class Hen extends Logged(log) {
      constructor(@Inject(forwardRef(() => Egg)) readonly egg: unknown) {
        super();
      }
    }
    class Egg extends Logged(log) {
      constructor(@Inject(forwardRef(() => Hen)) readonly hen: unknown) {
        super();
      }
    }
    return { providers: [Hen, Egg] };
  }),
);

await scenario('a transient has hooks for each consumer', () =>
  lifeOf((log) => ({
    providers: [
      { ...hooked('fresh', log), scope: Scope.TRANSIENT },
      hooked('a', log, 'fresh'),
      hooked('b', log, 'fresh'),
    ],
  })),
);

await scenario('a transient class inside a transient class', () =>
  lifeOf((log) => {
    @Injectable({ scope: Scope.TRANSIENT })
    class Inner extends Logged(log) {}
    @Injectable({ scope: Scope.TRANSIENT })
    class Outer extends Logged(log) {
      @Inject() inner!: Inner;
    }
    const user = (provide: string) => ({ provide, inject: [Outer], useFactory: () => 1 });
    return { providers: [Inner, Outer, user('a'), user('b')] };
  }),
);

await scenario('a transient from another module', () =>
  lifeOf((log) => {
    const fresh = { ...hooked('fresh', log), scope: Scope.TRANSIENT };
    const imports = [
      moduleOf({ providers: [fresh, hooked('beside', log)], exports: [fresh] }),
      holding('next', log),
    ];
    return { imports, providers: [hooked('other', log), hooked('user', log, 'fresh')] };
  }),
);

await scenario('scoped providers have none', async () => {
  const log: string[] = [];
  @Injectable({ scope: Scope.REQUEST })
  class Basket extends Logged(log) {}
  @Injectable({ scope: Scope.TRANSIENT })
  class Fresh extends Logged(log) {}
  const app = await start({ providers: [Basket, Fresh, hooked('bubbled', log, Basket as any)] });
  await Promise.all([Basket, Fresh, 'bubbled'].map((token) => app.resolve(token)));
  await app.close();
  return log;
});

await scenario('which hooks wait for which', () =>
  lifeOf((log) => {
    const slow = (name: string, ...inject: string[]) => {
      const step = (hook: string) => async () => {
        log.push(`${hook} ${name}`);
        await sleep();
        log.push(`${name} done`);
      };
      return {
        provide: name,
        inject,
        useFactory: () => ({ onModuleInit: step('init'), onModuleDestroy: step('destroy') }),
      };
    };
    return {
      imports: [moduleOf({ providers: [slow('x')] }), moduleOf({ providers: [slow('y')] })],
      providers: [slow('a'), slow('b'), slow('c', 'a')],
    };
  }),
);

await scenario('what the hooks receive', async () => {
  const log: unknown[] = [];
  const record = (...given: unknown[]) => void log.push(given);
  const all = Object.fromEntries(Object.keys(hooks('', [])).map((name) => [name, record]));
  const metadata = { providers: [{ provide: 'a', useValue: all }] };
  await (await start(metadata)).close();
  await ((await start(metadata)) as any).close('SIGTERM');
  return log;
});

await scenario('init() again does nothing, and gives the application', async () => {
  const log: string[] = [];
  const app = await start(holding('a', log));
  return [(await app.init()) === app, log];
});

await scenario('a start hook that throws', async () => {
  const fail = () => Promise.reject(new Deliberate('hook'));
  const startWith = (hook: string) =>
    outcome(() => start({ providers: [{ provide: 'a', useValue: { [hook]: fail } }] }));
  return [await startWith('onModuleInit'), await startWith('onApplicationBootstrap')];
});
