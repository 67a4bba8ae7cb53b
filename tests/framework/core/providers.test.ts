import {
  factoryProvider,
  Inject,
  Injectable,
  InjectionToken,
  Module,
  ModuleRef,
  Optional,
  Scope,
} from 'tenon';
import { describe, expect, it } from 'vitest';
import { failure, moduleOf, problemsOf, service, start, tick } from './support.ts';

describe('providers', () => {
  it('injects every kind of provider under every kind of token', async () => {
    abstract class Clock {}
    class SystemClock extends Clock {}
    const PORT = new InjectionToken<number>('PORT');
    const URL = Symbol('URL');

    @Injectable()
    class Server {
      @Inject(URL) url: string;
      @Inject() clockByType: Clock;
      @Optional() @Inject('absent') fallback = 'kept';
      constructor(
        readonly clock: Clock,
        @Inject('alias') readonly port: number,
        @Optional() @Inject('absent') readonly absent?: string,
      ) {}
    }

    const app = await start({
      providers: [
        Server,
        { provide: Clock, useClass: SystemClock },
        { provide: PORT, useValue: 0 },
        { provide: 'alias', useExisting: PORT },
        {
          provide: URL,
          useFactory: async (port, host = 'localhost') => `${host}:${port}`,
          inject: [PORT, { token: 'host', optional: true }],
        },
      ],
    });
    const clock = app.get(Clock);
    expect(clock).toBeInstanceOf(SystemClock);
    expect({ ...app.get(Server) }).toEqual({
      clock,
      clockByType: clock,
      port: 0,
      url: 'localhost:0',
      fallback: 'kept',
    });
  });

  it('lets a module class inject, with no argument to @Module', async () => {
    @Module()
    class Bare {
      constructor(readonly ref: ModuleRef) {}
    }
    const app = await start({ imports: [Bare] });
    expect(app.get(Bare).ref.get(Bare)).toBe(app.get(Bare));
  });

  it('runs independent async factories side by side', async () => {
    const { promise, resolve } = Promise.withResolvers();
    const app = await start({
      providers: [
        { provide: 'waits', useFactory: () => promise },
        { provide: 'frees', useFactory: async () => resolve('freed') },
      ],
    });
    expect(app.get('waits')).toBe('freed');
  });

  it('does not await an instance that has a then method', async () => {
    const Query = service('Query', {}, { then: () => expect.unreachable() });
    const User = service('User', { inject: [Query, 'slow'] });
    const app = await start({ providers: [Query, User, { provide: 'slow', useFactory: tick }] });
    expect(app.get(User).deps[0]).toBeInstanceOf(Query);
  });

  it('serves classes that have no emitted metadata', async () => {
    class Greeter {
      constructor(readonly name) {}
    }
    class Made {
      constructor(readonly text) {}
    }
    Injectable({ inject: ['name'] })(Greeter);
    Injectable({ inject: [Greeter], factory: async (greeter) => new Made(`hi ${greeter.name}`) })(Made);
    const app = await start({ providers: [Greeter, Made, { provide: 'name', useValue: 'Ada' }] });
    expect(app.get(Made).text).toBe('hi Ada');
  });

  it("does not give a subclass's own constructor its parent's tokens", async () => {
    const Dep = service('Dep');
    class Other {}
    @Injectable()
    class Parent {
      constructor(@Inject(Dep) readonly dep: unknown) {}
    }
    @Injectable()
    class Child extends Parent {
      constructor(other: Other) {
        super(other);
      }
    }
    class Heir extends Parent {}
    const app = await start({ providers: [Dep, Other, Child, Heir] });
    expect(app.get(Child).dep).toBeInstanceOf(Other);
    expect(app.get(Heir).dep).toBeInstanceOf(Dep);
  });

  it('builds a typed factory provider', async () => {
    const PORT = new InjectionToken<number>('PORT');
    const next = factoryProvider({ provide: 'next', inject: [PORT], useFactory: (port) => port + 1 });
    expect((await start({ providers: [next, { provide: PORT, useValue: 1 }] })).get('next')).toBe(2);
  });

  it('keeps two applications apart', async () => {
    const Counter = service('Counter');
    const Shared = moduleOf('Shared', { providers: [Counter], exports: [Counter], global: true });
    const [one, two] = await Promise.all([start({ imports: [Shared] }), start({ imports: [Shared] })]);
    expect(one.get(Counter)).not.toBe(two.get(Counter));
    await expect(start({ providers: [service('Needs', { inject: [Counter] })] })).rejects.toEqual(
      failure('missing-provider'),
    );
  });
});

describe('multi providers', () => {
  const plugin = (useValue) => ({ provide: 'plugins', useValue, multi: true });
  const Host = service('Host', { inject: ['plugins'] });

  it('collects what the module sees: global, imported, then its own', async () => {
    const imports = [
      moduleOf('Imported', { providers: [plugin('imported')], exports: ['plugins'] }),
      moduleOf('Private', { providers: [plugin('private')] }),
      moduleOf('Everywhere', { providers: [plugin('global')], exports: ['plugins'], global: true }),
    ];
    const app = await start({ imports, providers: [Host, plugin('a'), plugin('b')] });
    expect(app.get(Host).deps[0]).toEqual(['global', 'imported', 'a', 'b']);
    expect(app.get('plugins')).toEqual(['private', 'global', 'imported', 'a', 'b']);
  });

  it('bubbles the scope of a member', async () => {
    const app = await start({
      providers: [
        Host,
        plugin('a'),
        { provide: 'plugins', useFactory: async () => 'b', scope: Scope.REQUEST, multi: true },
      ],
    });
    expect(() => app.get(Host)).toThrow(failure('scoped-provider'));
    expect((await app.resolve(Host)).deps[0]).toEqual(['a', 'b']);
  });

  it('refuses a mix of multi and single providers', async () => {
    const [problem] = await problemsOf({ providers: [plugin('a'), { provide: 'plugins', useValue: 'b' }] });
    expect(problem.code).toBe('invalid-provider');
  });
});

describe('depth', () => {
  const DEPTH = 10_000;
  const chain = (scope, first = () => 0) =>
    Array.from({ length: DEPTH }, (_, index) => ({
      provide: `n${index}`,
      useFactory: index ? (below) => below + 1 : first,
      inject: index ? [`n${index - 1}`] : [],
      scope,
    })).reverse();

  it.each([Scope.DEFAULT, Scope.TRANSIENT, Scope.REQUEST])(
    'resolves a chain of 10,000 in scope %i',
    async (scope) => {
      for (const lazyProviders of [false, true]) {
        for (const first of [() => 0, async () => 0]) {
          const app = await start({ providers: chain(scope, first as never) }, { lazyProviders });
          expect(await app.resolve(`n${DEPTH - 1}`)).toBe(DEPTH - 1);
        }
      }
    },
  );

  it('starts and stops 10,000 nested modules that each export the one below', async () => {
    let stopped = 0;
    const Bottom = service('Bottom', {}, { onModuleDestroy: () => stopped++ });
    let module = moduleOf('M', { providers: [Bottom], exports: [Bottom] });
    for (let index = 0; index < DEPTH; index++)
      module = moduleOf('M', { imports: [module], exports: [module] });
    const Top = service('Top', { inject: [Bottom] });
    const app = await start({ imports: [module], providers: [Top] });
    expect(app.get(Top).deps[0]).toBeInstanceOf(Bottom);
    await app.close();
    expect(stopped).toBe(1);
  });
});
