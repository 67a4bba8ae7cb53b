import { Global, Inject, Injectable, Module, Scope, forwardRef } from '@nestjs/common';
import { ContextIdFactory, LazyModuleLoader, ModuleRef, REQUEST } from '@nestjs/core';
import { Deliberate, moduleOf, outcome, scenario, sleep, start } from '../../harness/scenario.ts';

class Pool {}
@Module({ providers: [Pool], exports: [Pool] })
class Database {}
@Injectable()
class Report {
  constructor(readonly pool: Pool) {}
}
@Module({ imports: [Database], providers: [Report], exports: [Report] })
class Reports {}

async function running(...imports: any[]) {
  const app = await start({ imports });
  return { app, loader: app.get(LazyModuleLoader) };
}

await scenario('it loads once and reuses what runs', async () => {
  const { app, loader } = await running(Database);
  const [one, two] = [
    await loader.load(() => Reports),
    await loader.load(async () => Reports, { logger: false }),
  ];
  return [one === two, one instanceof ModuleRef, one.get(Report).pool === app.get(Pool), one.get(Reports)];
});

await scenario('a module that already runs', async () => {
  const { app, loader } = await running(Reports);
  return (await loader.load(() => Reports)).get(Report) === app.get(Report);
});

await scenario('two lazy modules share a lazy import', async () => {
  const { loader } = await running();
  const one = await loader.load(() => Reports);
  const two = await loader.load(() => moduleOf({ imports: [Database], providers: [Report] }));
  return [
    one.get(Report).pool === two.get(Report).pool,
    await outcome(() => one.get(Pool)),
    one.get(Pool, { strict: false }),
  ];
});

await scenario('dynamic modules', async () => {
  const { loader } = await running();
  const register = () => ({ module: Reports, providers: [{ provide: 'a', useValue: 1 }] });
  const same = register();
  const refs = [await loader.load(() => same), await loader.load(() => same), await loader.load(register)];
  return [refs[0] === refs[1], refs[0] === refs[2], refs[2]!.get('a')];
});

await scenario('it sees a global, and not the root', async () => {
  @Global()
  @Module({ providers: [Pool], exports: [Pool] })
  class Shared {}
  const load = async (module: any) =>
    (await (await running(module)).loader.load(() => moduleOf({ providers: [Report] }))).get(Report);
  return [await load(Shared), await outcome(() => load(Database))];
});

await scenario('async factories, scopes and cycles in a lazy module', async () => {
  class Hen {
    constructor(@Inject(forwardRef(() => Egg)) readonly egg: any) {}
  }
  class Egg {
    constructor(@Inject(forwardRef(() => Hen)) readonly hen: any) {}
  }
  const providers = [
    Hen,
    Egg,
    { provide: 'slow', useFactory: () => sleep().then(() => 'slow') },
    { provide: 'who', useFactory: (who: string) => [who], inject: [REQUEST] },
    { provide: 'fresh', scope: Scope.TRANSIENT, useFactory: () => ({}) },
  ];
  const ref = await (await running()).loader.load(() => moduleOf({ providers }));
  const id = ContextIdFactory.create();
  ref.registerRequestByContextId('ann', id);
  return [
    ref.get(Hen).egg.hen === ref.get(Hen),
    ref.get('slow'),
    await ref.resolve('who', id),
    await ref.resolve('fresh'),
  ];
});

await scenario('from a hook, a factory and another lazy module', async () => {
  const seen: unknown[] = [];
  @Injectable()
  class Eager {
    constructor(readonly loader: LazyModuleLoader) {}
    async onModuleInit() {
      seen.push((await this.loader.load(() => Reports)).get(Report));
    }
  }
  await start({ imports: [Database], providers: [Eager] });
  const useFactory = async (loader: LazyModuleLoader) => (await loader.load(() => Reports)).get(Report);
  const providers = [{ provide: 'made', inject: [LazyModuleLoader], useFactory }];
  seen.push((await start({ imports: [Database], providers })).get('made'));
  seen.push((await (await running()).loader.load(() => moduleOf({ providers }))).get('made'));
  return seen;
});

await scenario('failures reach the caller', async () => {
  const { loader } = await running();
  const fail = () => Promise.reject(new Deliberate('no'));
  return [
    await outcome(() => loader.load(fail)),
    await outcome(() => loader.load(() => moduleOf({ providers: [{ provide: 'a', useFactory: fail }] }))),
    await outcome(() => loader.load(() => undefined as any)),
  ];
});

await scenario('the application finds a lazy provider', async () => {
  const { app, loader } = await running();
  await loader.load(() => Reports);
  return [
    await outcome(() => app.get(Report)),
    await outcome(() => app.select(Reports).get(Report, { strict: true })),
  ];
});
