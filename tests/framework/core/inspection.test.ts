import { forwardRef, inspectModule, observeApplications, REQUEST, TenonError } from 'tenon';
import { expect, it } from 'vitest';
import { logging, moduleOf, service, start } from './support.ts';

it('describes a broken application as plain JSON, without building it', async () => {
  const Session = service('Session', { inject: [REQUEST] });
  const Store = moduleOf('Store', {
    providers: [Session, { provide: 'key', useFactory: () => expect.unreachable() }],
    exports: [Session],
  });
  const graph = await inspectModule(
    moduleOf('App', {
      imports: [{ module: Store }],
      providers: [service('Cart', { inject: [Session, 'key'] })],
    }),
  );
  const provider = (name) => graph.providers.find((other) => other.name === name);

  expect(JSON.parse(JSON.stringify(graph))).toStrictEqual(graph);
  expect(graph.modules).toMatchObject([
    { id: graph.root, name: 'App', imports: [graph.modules[1].id] },
    { name: 'Store', dynamic: true, exports: [provider('Session').id] },
  ]);
  expect(provider('Cart')).toMatchObject({
    scope: 'request',
    declaredScope: 'singleton',
    scopeCause: provider('Session').id,
  });
  expect(graph.edges.filter(({ from }) => from === provider('Cart').id)).toMatchObject([
    { to: provider('Session').id, at: 0 },
    { token: 'key', at: 1, problem: 0 },
  ]);
  expect(graph.problems).toMatchObject([
    { code: 'missing-export', provider: provider('Cart').id, candidate: provider('key').id },
  ]);
});

it('reports construction, hooks and lazy loads in order', async () => {
  const seen = [];
  const observer = (event) =>
    seen.push([event.type, event.phase, event.hook, event.name].filter(Boolean).join(' '));
  const app = await start({ providers: [service('Pool', {}, logging([]))] }, { observer });
  await app.lazyModuleLoader.unload(await app.lazyModuleLoader.load(moduleOf('Extra')));
  await app.close();
  expect(seen).toEqual([
    ...['graph', 'construct App', 'construct Pool', 'hook onModuleInit Pool', 'application started'],
    ...['graph', 'lazy loading', 'construct Extra', 'lazy loaded', 'graph', 'lazy unloaded'],
    ...['application closing', 'hook onModuleDestroy Pool', 'application closed'],
  ]);
});

it('lets a tool observe applications that it does not create, until it stops', async () => {
  const bad = { provide: 'bad', useFactory: () => Promise.reject(new Error('down')) };
  const errors = [];
  const stop = observeApplications((event, application) => {
    if (event.type === 'error') errors.push([event.message, application.declarationOf(event.provider)]);
    throw new Error('an observer cannot break the application');
  });
  await expect(start({ providers: [bad] })).rejects.toThrow('down');
  stop();
  await expect(start({ providers: [bad] })).rejects.toThrow('down');
  expect(errors).toEqual([['down', bad]]);
});

it('describes an application whose forwardRef throws, while starting it gives that error', async () => {
  const cause = new TypeError('no options');
  const imports = [
    forwardRef(() => {
      throw cause;
    }),
  ];
  const { problems } = await inspectModule(moduleOf('App', { imports }));
  expect(problems.map(({ message }) => message)).toEqual(['imports[0] of App was rejected: no options']);
  await expect(start({ imports })).rejects.toBe(cause);
});

it('passes on the remedy of a promised module that Tenon itself rejected', async () => {
  const imports = [Promise.reject(new TenonError('invalid-env', 'PORT is no number.', 'Set PORT.'))];
  expect((await inspectModule(moduleOf('App', { imports }))).problems).toMatchObject([
    { message: 'imports[0] of App was rejected: PORT is no number.', remedy: 'Set PORT.' },
  ]);
});
