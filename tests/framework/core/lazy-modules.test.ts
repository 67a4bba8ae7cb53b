import { configured, LazyModuleLoader } from 'tenon';
import { describe, expect, it } from 'vitest';
import { failure, isCollected, logging, moduleOf, service, start, tick } from './support.ts';

function fixture() {
  const log = [];
  const Pool = service('Pool', {}, logging(log));
  const Shared = moduleOf('Shared', { providers: [Pool], exports: [Pool] });
  const plugin = (name, methods = logging(log)) => {
    const provider = service(name, { inject: [Pool] }, methods);
    return Object.assign(moduleOf(`${name}Module`, { imports: [Shared], providers: [provider] }), {
      provider,
    });
  };
  return { log, Pool, Shared, plugin };
}

describe('load', () => {
  it('reuses running modules, and sees globals and configurations', async () => {
    const { log, Pool, Shared } = fixture();
    const Store = moduleOf('Store');
    const exporting = (provide) => ({ providers: [{ provide, useValue: provide }], exports: [provide] });
    const app = await start({
      imports: [
        Shared,
        { module: Store, ...exporting('a') },
        moduleOf('G', { global: true, ...exporting('b') }),
      ],
    });
    const Report = service('Report', { inject: [Pool, 'a', 'b'] });
    const ref = await app.lazyModuleLoader.load(async () =>
      moduleOf('Reports', { imports: [Shared, configured(Store)], providers: [Report] }),
    );
    expect(ref.get(Report).deps).toEqual([app.get(Pool), 'a', 'b']);
    expect(log).toEqual(['init Pool']);
  });

  it('starts an import that two concurrent loads share once, before either', async () => {
    const { log, plugin } = fixture();
    const app = await start({});
    const sync = (name) => plugin(name, { onModuleInit: () => log.push(name) });
    await Promise.all([sync('A'), sync('B')].map((module) => app.lazyModuleLoader.load(module)));
    expect(log).toEqual(['init Pool', 'A', 'B']);
  });

  it('works from a hook whose provider the lazy module injects', async () => {
    const log = [];
    const Host = service(
      'Host',
      { inject: [LazyModuleLoader] },
      {
        async onModuleInit() {
          await tick();
          await this.deps[0].load(() => Plugins);
          log.push('host ready');
        },
      },
    );
    const Plugin = service(
      'Plugin',
      { inject: [Host] },
      { onModuleInit: () => log.push('init'), onApplicationBootstrap: () => log.push('bootstrap') },
    );
    const Plugins = moduleOf('Plugins', { providers: [Plugin] });
    await start({ providers: [Host], exports: [Host], global: true });
    expect(log).toEqual(['init', 'host ready', 'bootstrap']);
  });

  it("prefers its own provider, and does not change the application's", async () => {
    const providing = (useValue) => ({ providers: [{ provide: 'name', useValue }] });
    const app = await start(providing('app'));
    const refs = await Promise.all(
      ['a', 'b'].map((name) => app.lazyModuleLoader.load(moduleOf(name, providing(name)))),
    );
    expect([...refs, app].map((ref) => ref.get('name', { strict: false }))).toEqual(['a', 'b', 'app']);
  });

  it('leaves no trace when it fails, and can be tried again', async () => {
    const { log, plugin, Pool } = fixture();
    let attempts = 0;
    const Flaky = plugin('Flaky', {
      onModuleInit: async () => attempts++ || Promise.reject(new Error('down')),
    });
    const app = await start({});
    const before = app.graph();
    await expect(app.lazyModuleLoader.load(Flaky)).rejects.toThrow('down');
    await expect(
      app.lazyModuleLoader.load(moduleOf('Broken', { imports: [Flaky], exports: ['x'] })),
    ).rejects.toEqual(failure('invalid-export'));
    expect([app.graph(), app.has(Pool), log]).toEqual([before, false, ['init Pool', 'destroy Pool']]);
    expect((await app.lazyModuleLoader.load(Flaky)).get(Flaky.provider).deps).toEqual([app.get(Pool)]);
  });

  it('keeps what a concurrent load needs when it fails', async () => {
    const { log, plugin } = fixture();
    const app = await start({});
    const modules = [
      plugin('Bad', { onModuleInit: () => Promise.reject(new Error('down')) }),
      plugin('Good'),
    ];
    const results = await Promise.allSettled(modules.map((module) => app.lazyModuleLoader.load(module)));
    expect(results.map(({ status }) => status)).toEqual(['rejected', 'fulfilled']);
    expect(log).toEqual(['init Pool', 'init Good']);
  });

  it('does not hang when two modules load each other from their hooks', async () => {
    const loading = (name, other) =>
      moduleOf(name, {
        providers: [
          service(
            name,
            { inject: [LazyModuleLoader] },
            {
              onModuleInit() {
                return this.deps[0].load(other);
              },
            },
          ),
        ],
      });
    const [A, B] = [loading('A', () => B), loading('B', () => A)];
    const app = await start({});
    await Promise.all([A, B].map((module) => app.lazyModuleLoader.load(module)));
    expect(app.graph().modules.map(({ name }) => name)).toEqual(['App', 'A', 'B']);
  });

  it('is awaited by close(), and refused after it', async () => {
    const { log, plugin } = fixture();
    const app = await start({});
    const loading = app.lazyModuleLoader.load(plugin('A'));
    await tick();
    await Promise.all([app.close(), loading]);
    expect(log).toEqual(['init Pool', 'init A', 'destroy A', 'destroy Pool']);
    await expect(app.lazyModuleLoader.load(plugin('B'))).rejects.toEqual(failure('closed'));
  });
});

describe('unload', () => {
  it('keeps what others still use', async () => {
    const { log, plugin } = fixture();
    const [A, B] = [plugin('A'), plugin('B')];
    const { lazyModuleLoader: loader } = await start({});
    const ref = await loader.load(A);
    await loader.load(B);
    log.length = 0;
    expect([await loader.unload(ref), await loader.unload(A), log.splice(0)]).toEqual([
      true,
      false,
      ['destroy A'],
    ]);
    expect(() => ref.get(A.provider)).toThrow(failure('closed'));
    await loader.unload(async () => B);
    expect(log).toEqual(['destroy B', 'destroy Pool']);
  });

  it('waits for a load that was asked for first', async () => {
    const { log, plugin } = fixture();
    const A = plugin('A');
    const { lazyModuleLoader: loader } = await start({});
    const [, unloaded] = await Promise.all([loader.load(async () => A), loader.unload(A)]);
    expect([unloaded, log]).toEqual([true, ['init Pool', 'init A', 'destroy A', 'destroy Pool']]);
  });

  it('keeps a lazy global module while another injects from it', async () => {
    const { log, Pool } = fixture();
    const Everywhere = moduleOf('Everywhere', { providers: [Pool], exports: [Pool], global: true });
    const User = moduleOf('User', { providers: [service('Reader', { inject: [Pool] })] });
    const { lazyModuleLoader: loader } = await start({});
    await loader.load(Everywhere);
    await loader.load(User);
    await loader.unload(Everywhere);
    expect(log).toEqual(['init Pool']);
    await loader.unload(User);
    expect(log).toEqual(['init Pool', 'destroy Pool']);
  });

  it('finishes before the module loads again', async () => {
    const log = [];
    const Port = service(
      'Port',
      {},
      { onModuleInit: () => log.push('open'), onModuleDestroy: () => tick().then(() => log.push('closed')) },
    );
    const Server = moduleOf('Server', { providers: [Port] });
    const { lazyModuleLoader: loader } = await start({});
    await loader.load(Server);
    await Promise.all([loader.unload(Server), loader.load(Server)]);
    expect(log).toEqual(['open', 'closed', 'open']);
  });

  it('frees the instances, even while the ModuleRef is kept', async () => {
    const { plugin, Shared } = fixture();
    const A = plugin('A');
    const app = await start({ imports: [Shared] });
    const ref = await app.lazyModuleLoader.load(A);
    const instance = new WeakRef(ref.get(A.provider));
    expect(await isCollected(instance)).toBe(false);
    await app.lazyModuleLoader.unload(ref);
    expect(await isCollected(instance)).toBe(true);
    expect(ref.has(A.provider)).toBe(false);
  });

  it('refuses a module that the application imports', async () => {
    const { Shared } = fixture();
    const app = await start({ imports: [Shared] });
    await expect(app.lazyModuleLoader.unload(Shared)).rejects.toEqual(failure('not-unloadable'));
  });
});
