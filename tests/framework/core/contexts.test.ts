import { ContextIdFactory, REQUEST, Scope } from 'tenon';
import { expect, it } from 'vitest';
import { failure, isCollected, service, start, tick } from './support.ts';

const scope = Scope.REQUEST;

it('disposes consumers first, once, by whichever method they have', async () => {
  const log = [];
  const note = (text) => () => void log.push(text);
  const Helper = service('Helper', { scope: Scope.TRANSIENT }, { [Symbol.dispose]: note('helper') });
  const Unit = service(
    'Unit',
    { scope, inject: [Helper] },
    { [Symbol.asyncDispose]: note('unit'), onModuleDestroy: note('twice') },
  );
  const Work = service('Work', { inject: [Unit] }, { onModuleDestroy: () => tick().then(note('work')) });
  const app = await start({ providers: [Helper, Unit, Work] });
  {
    await using context = ContextIdFactory.create();
    await app.resolve(Work, context);
    await Promise.all([context.dispose(), context.dispose()]);
  }
  await app.close();
  expect(log).toEqual(['work', 'unit', 'helper']);
});

it('disposes what a factory made, but not what it borrowed', async () => {
  const log = [];
  const closable = (name) => ({ [Symbol.dispose]: () => log.push(name) });
  const app = await start({
    providers: [
      { provide: 'pool', useValue: closable('pool') },
      { provide: 'made', useFactory: () => closable('made'), scope },
      { provide: 'chosen', useFactory: () => app.get('pool'), scope },
      { provide: 'cached', useFactory: () => closable('cached'), scope, dispose: false },
    ],
  });
  const context = ContextIdFactory.create();
  for (const token of ['made', 'chosen', 'cached']) await app.resolve(token, context);
  await context.dispose();
  expect(log).toEqual(['made']);
});

it('disposes what was still being built, and the rest when one throws', async () => {
  const log = [];
  const Bad = service(
    'Bad',
    { scope, inject: ['slow'] },
    { onModuleDestroy: () => Promise.reject(new Error('stuck')) },
  );
  const slow = {
    provide: 'slow',
    scope,
    useFactory: () => tick().then(() => ({ onModuleDestroy: () => log.push('slow') })),
  };
  const app = await start({ providers: [Bad, slow] });
  const context = ContextIdFactory.create();
  void app.resolve(Bad, context);
  await expect(context.dispose()).rejects.toEqual(failure('shutdown-failed'));
  expect(log).toEqual(['slow']);
});

it('builds again after a failure', async () => {
  let calls = 0;
  const flaky = {
    provide: 'flaky',
    scope,
    useFactory: async () => (calls++ ? 'ok' : Promise.reject(new Error('down'))),
  };
  const app = await start({ providers: [flaky] });
  const context = ContextIdFactory.create();
  await expect(app.resolve('flaky', context)).rejects.toThrow('down');
  expect(await app.resolve('flaky', context)).toBe('ok');
});

it('shares durable providers by the strategy, and gives them its payload', async () => {
  const tenants = { a: ContextIdFactory.create(), b: ContextIdFactory.create() };
  ContextIdFactory.apply({
    attach: (own, { tenant }) => ({
      payload: tenant,
      resolve: ({ isTreeDurable }) => (isTreeDurable ? tenants[tenant] : own),
    }),
  });
  const Pool = service('Pool', { scope, durable: true, inject: [REQUEST] });
  const Repository = service('Repository', { inject: [Pool] });
  const Handler = service('Handler', { inject: [Repository, REQUEST] });
  const app = await start({ providers: [Pool, Repository, Handler] });
  const serve = async (tenant) => {
    const request = { tenant };
    const context = ContextIdFactory.getByRequest(request);
    app.registerRequestByContextId(request, context);
    const [repository, seen] = (await app.resolve(Handler, context)).deps;
    expect(seen).toBe(request);
    return repository;
  };
  const [a, again, b] = [await serve('a'), await serve('a'), await serve('b')];
  ContextIdFactory.apply(undefined);
  expect(again).toBe(a);
  expect([a, b].map(({ deps }) => deps[0].deps[0])).toEqual(['a', 'b']);
});

it('takes any object as a context id, and keeps nothing of a context', async () => {
  const Basket = service('Basket', { scope }, { onModuleDestroy() {} });
  const app = await start({ providers: [Basket] });
  const use = async (id) => {
    expect(await app.resolve(Basket, id)).toBe(await app.resolve(Basket, id));
    return new WeakRef(await app.resolve(Basket, id));
  };
  expect(await isCollected(await use({ id: 1 }))).toBe(true);
  expect(await isCollected(await use(ContextIdFactory.create()))).toBe(true);
});
