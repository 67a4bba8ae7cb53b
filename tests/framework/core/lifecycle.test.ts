import { ModuleRef, Scope } from 'tenon';
import { Test } from 'tenon/testing';
import { describe, expect, it, vi } from 'vitest';
import { failure, logging, moduleOf, service, start, tick } from './support.ts';

describe('hooks', () => {
  it('follow injection through providers without hooks, and across global modules', async () => {
    const log = [];
    const Disk = service('Disk', {}, logging(log));
    const Between = service('Between', { inject: [Disk] });
    const Index = service('Index', { inject: [Between] }, logging(log));
    const globalOf = (provider) =>
      moduleOf('Shared', { providers: [provider], exports: [provider], global: true });
    await (await start({ imports: [Index, Between, Disk].map(globalOf) })).close();
    expect(log).toEqual(['init Disk', 'init Index', 'destroy Index', 'destroy Disk']);
  });

  it('run once for an object with several tokens, and for each transient instance', async () => {
    const log = [];
    const Pool = service('Pool', {}, logging(log));
    const Tag = service('Tag', { scope: Scope.TRANSIENT }, logging(log));
    const User = service('User', { inject: [Pool, Tag] }, logging(log));
    const app = await start({
      providers: [Pool, Tag, User, { provide: 'same', useFactory: (pool) => pool, inject: [Pool, Tag] }],
    });
    await app.close();
    expect(log.filter((line) => line.startsWith('destroy'))).toEqual([
      'destroy User',
      'destroy Pool',
      'destroy Tag',
      'destroy Tag',
    ]);
    expect(log).toHaveLength(8);
  });

  it('all run when one throws, and close() reports it once', async () => {
    const log = [];
    const cause = new Error('stuck');
    const Pool = service(
      'Pool',
      {},
      { onModuleDestroy: () => log.push('pool'), onApplicationShutdown: () => log.push('last') },
    );
    const Bad = service('Bad', { inject: [Pool] }, { onModuleDestroy: () => Promise.reject(cause) });
    const logger = { log() {}, warn() {}, error: vi.fn() };
    const app = await start({ providers: [Pool, Bad] }, { logger });
    await expect(app.close()).rejects.toMatchObject({
      code: 'shutdown-failed',
      cause,
      message: expect.stringContaining('Bad.onModuleDestroy(): stuck'),
    });
    await app.close();
    expect(log).toEqual(['pool', 'last']);
    expect(logger.error).toHaveBeenCalledOnce();
  });

  it('may call close() themselves', async () => {
    const onModuleDestroy = vi.fn(() => app.close());
    const app = await start({ providers: [service('Closer', {}, { onModuleDestroy })] });
    await app.close();
    expect(onModuleDestroy).toHaveBeenCalledOnce();
  });

  it('run at the end of await using', async () => {
    const log = [];
    {
      await using app = await start({ providers: [service('Pool', {}, logging(log))] });
      expect([app.graph().problems, log]).toEqual([[], ['init Pool']]);
    }
    expect(log).toEqual(['init Pool', 'destroy Pool']);
  });
});

describe('a start that does not finish', () => {
  const error = new Error('failed');

  it('stops what had started, also beside the hook that failed', async () => {
    const log = [];
    const Bad = service('Bad', {}, { ...logging(log), onModuleInit: () => Promise.reject(error) });
    const providers = [
      Bad,
      service('Beside', {}, logging(log)),
      service('Later', { inject: [Bad] }, logging(log)),
    ];
    await expect(start({ providers })).rejects.toBe(error);
    expect(log).toEqual(['init Beside', 'destroy Beside']);
  });

  it('closes what a slower factory opened', async () => {
    const onModuleDestroy = vi.fn();
    const providers = [
      { provide: 'slow', useFactory: () => tick().then(() => ({ onModuleDestroy })) },
      { provide: 'bad', useFactory: () => Promise.reject(error) },
    ];
    await expect(start({ providers })).rejects.toBe(error);
    expect(onModuleDestroy).toHaveBeenCalledOnce();
  });

  it('does not wait for ever for a factory that never ends', async () => {
    vi.useFakeTimers();
    const providers = [
      { provide: 'never', useFactory: () => new Promise(() => {}) },
      { provide: 'bad', useFactory: () => Promise.reject(error) },
    ];
    const outcome = start({ providers }).catch((reason) => reason);
    await vi.advanceTimersByTimeAsync(10_000);
    vi.useRealTimers();
    expect(await outcome).toBe(error);
  });

  it('stops a provider whose hook was running when close() was called', async () => {
    const log = [];
    const app = await Test.createTestingModule({ providers: [service('Slow', {}, logging(log))] }).compile();
    await Promise.allSettled([app.init(), app.close()]);
    expect(log).toEqual(['init Slow', 'destroy Slow']);
  });

  it('starts nothing more once close() is called', async () => {
    const log = [];
    const Slow = service('Slow', {}, { onModuleInit: () => app.close() });
    const app = await Test.createTestingModule({
      providers: [Slow, service('Later', { inject: [Slow] }, logging(log))],
    }).compile();
    await expect(app.init()).rejects.toEqual(failure('closed'));
    expect(log).toEqual([]);
  });
});

describe('ModuleRef during start-up', () => {
  const asking = (ask) => ({ provide: 'asker', useFactory: ask, inject: [ModuleRef] });
  const Deep = service('Deep', { inject: ['middle'] });
  const middle = (useFactory) => ({ provide: 'middle', useFactory, inject: [ModuleRef] });

  it('builds what it can', async () => {
    const app = await start({ providers: [asking((ref) => ref.get(Deep)), Deep, middle(() => 1)] });
    expect(app.get('asker')).toBe(app.get(Deep));
  });

  it('says to use resolve for what must wait, and resolve works', async () => {
    const others = [Deep, middle(tick)];
    await expect(start({ providers: [asking((ref) => ref.get(Deep)), ...others] })).rejects.toMatchObject({
      code: 'not-ready',
      remedy: expect.stringContaining('resolve(Deep)'),
    });
    const app = await start({ providers: [asking((ref) => ref.resolve(Deep)), ...others] });
    expect(app.get('asker')).toBe(app.get(Deep));
  });

  it.each([
    ['get', 'not-ready'],
    ['resolve', 'circular-dependency'],
  ])('refuses a factory that would %s its own consumer', async (method, code) => {
    await expect(start({ providers: [Deep, middle((ref) => ref[method](Deep))] })).rejects.toEqual(
      failure(code),
    );
  });
});

describe('lazyProviders', () => {
  it('builds and starts on first need, and always what bootstrap lists', async () => {
    const log = [];
    const Pool = service('Pool', {}, logging(log));
    const Users = service('Users', { inject: [Pool] }, logging(log));
    const Cron = service('Cron', {}, logging(log));
    const Plain = service('Plain', {}, { onApplicationBootstrap: () => log.push('bootstrap Plain') });
    const unused = { provide: 'unused', useFactory: () => expect.unreachable() };
    const app = await start(
      { providers: [Pool, Users, Cron, Plain, unused], bootstrap: [Cron] },
      { lazyProviders: true },
    );
    expect(log.splice(0)).toEqual(['init Cron']);

    expect(app.get(Plain)).toBe(app.get(Plain));
    expect(() => app.get(Users)).toThrow(failure('not-ready'));
    const users = await app.resolve(Users);
    expect(log.splice(0)).toEqual(['bootstrap Plain', 'init Pool', 'init Users']);
    expect(app.get(Users)).toBe(users);

    await app.close();
    expect(log).toEqual(['destroy Users', 'destroy Pool', 'destroy Cron']);
    expect(() => app.get('unused')).toThrow(failure('closed'));
  });

  it('starts the transient instance of each later consumer', async () => {
    const onModuleInit = vi.fn();
    const Tag = service('Tag', { scope: Scope.TRANSIENT }, { onModuleInit });
    const users = ['A', 'B'].map((name) => service(name, { inject: [Tag] }));
    const app = await start({ providers: [Tag, ...users] }, { lazyProviders: true });
    for (const user of users) app.get(user);
    expect(onModuleInit).toHaveBeenCalledTimes(2);
  });

  it('never hands out a provider whose async hook is still running', async () => {
    const Slow = service(
      'Slow',
      { inject: [ModuleRef] },
      {
        async onModuleInit() {
          await tick();
          this.open = true;
        },
      },
    );
    const app = await start({ providers: [Slow] }, { lazyProviders: true });
    const seen = await Promise.all([1, 2].map(async () => (await app.resolve(Slow)).open));
    expect(seen).toEqual([true, true]);
  });
});

it('stops what a factory gives after the application has closed', async () => {
  const log = [];
  const useFactory = () => tick().then(() => ({ onModuleDestroy: () => log.push('disconnected') }));
  const app = await start({ providers: [{ provide: 'pool', useFactory }] }, { lazyProviders: true });
  const pool = app.resolve('pool');
  await app.close();
  await expect(pool).rejects.toEqual(failure('closed'));
  expect(log).toEqual(['disconnected']);
});
