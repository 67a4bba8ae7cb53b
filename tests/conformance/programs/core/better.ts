// Where Tenon departs from NestJS on purpose. What each of them prints is in differences.txt.
import { Global, Inject, Injectable, Module, Scope, forwardRef } from '@nestjs/common';
import { ContextIdFactory, LazyModuleLoader, ModuleRef } from '@nestjs/core';
import { Test } from '@nestjs/testing';
import {
  Deliberate,
  Logged,
  difference,
  hooks,
  moduleOf,
  outcome,
  sleep,
  start,
} from '../../harness/scenario.ts';

const fail = () => Promise.reject(new Deliberate('no'));
const stopping = (name: string, log: string[]) => ({
  provide: name,
  useValue: { onModuleDestroy: () => log.push(name) },
});

await difference('close() twice', async () => {
  const log: string[] = [];
  const app = await start({ providers: [stopping('a', log)] });
  await app.close();
  await app.close();
  return log;
});

await difference('a stop hook that throws', async () => {
  const log: string[] = [];
  const broken = moduleOf({ providers: [{ provide: 'broken', useValue: { onModuleDestroy: fail } }] });
  const app = await start({ imports: [broken, moduleOf({ providers: [stopping('a', log)] })] });
  return [await outcome(() => app.close()), log];
});

await difference('a start that fails', async () => {
  const log: string[] = [];
  const imports = [moduleOf({ providers: [stopping('a', log)] })];
  await outcome(() =>
    start({ imports, providers: [{ provide: 'broken', useValue: { onModuleInit: fail } }] }),
  );
  return log;
});

await difference('one object in two modules', async () => {
  const log: string[] = [];
  const providers = [stopping('a', log)];
  await (await start({ imports: [moduleOf({ providers })], providers })).close();
  return log;
});

await difference('a module class that injects its provider', async () => {
  const log: string[] = [];
  class Pool extends Logged(log) {}
  @Module({ providers: [Pool] })
  class Database extends Logged(log) {
    @Inject() pool!: Pool;
  }
  await (await start(Database)).close();
  return log;
});

await difference('a global module that injects from a later one', async () => {
  const log: string[] = [];
  class Pool extends Logged(log) {}
  class Users extends Logged(log) {
    @Inject() pool!: Pool;
  }
  const imports = [moduleOf({ providers: [Users] }), moduleOf({ providers: [Pool], exports: [Pool] })];
  for (const type of imports) Global()(type);
  await (await start({ imports })).close();
  return log;
});

await difference('a cycle through an optional dependency', () => {
  const providers = [
    { provide: 'a', useFactory: (b: unknown) => [b], inject: ['b'] },
    { provide: 'b', useFactory: (a: unknown) => [a], inject: [{ token: 'a', optional: true }] },
  ];
  return outcome(async () => (await start({ providers })).get('a'));
});

await difference('get() in a constructor', async () => {
  class Late {
    ready = true;
    constructor(@Inject('value') readonly value: number) {}
  }
  @Injectable()
  class Early {
    readonly seen: unknown;
    constructor(ref: ModuleRef) {
      this.seen = ref.get(Late).ready;
    }
  }
  return (await start({ providers: [Early, Late, { provide: 'value', useValue: 1 }] })).get(Early).seen;
});

await difference('#private fields in a cycle', async () => {
  class Hen {
    #name = 'hen';
    constructor(@Inject(forwardRef(() => Egg)) readonly egg: any) {}
    name() {
      return this.#name;
    }
  }
  class Egg {
    constructor(@Inject(forwardRef(() => Hen)) readonly hen: any) {}
  }
  const app = await start({ providers: [Hen, Egg] });
  return outcome(() => app.get(Egg).hen.name());
});

await difference('a lazy module has hooks, and loads once under concurrent calls', async () => {
  const log: string[] = [];
  const useFactory = () => sleep().then(() => hooks('lazy', log));
  const lazy = moduleOf({ providers: [{ provide: 'lazy', useFactory }] });
  const loader = (await start({})).get(LazyModuleLoader);
  const load = async () => Boolean((await loader.load(() => lazy)).get('lazy'));
  return [await Promise.all([outcome(load), outcome(load)]), log];
});

await difference('a context that is disposed', async () => {
  const log: string[] = [];
  const useFactory = () => ({ [Symbol.dispose]: () => log.push('disposed') });
  const app = await start({ providers: [{ provide: 'a', scope: Scope.REQUEST, useFactory }] });
  const id = ContextIdFactory.create();
  await app.resolve('a', id);
  await (id as Partial<AsyncDisposable>)[Symbol.asyncDispose]?.();
  return log;
});

await difference('an override that matches nothing', () =>
  outcome(async () =>
    Boolean(await Test.createTestingModule({}).overrideProvider('a').useValue(1).compile()),
  ),
);

await difference('overrideModule with the class of a dynamic module', async () => {
  class Mail {}
  const offering = (useValue: string) => ({ providers: [{ provide: 'mail', useValue }] });
  const builder = Test.createTestingModule({ imports: [{ module: Mail, ...offering('real') }] });
  return (
    await builder
      .overrideModule(Mail)
      .useModule(moduleOf(offering('fake')))
      .compile()
  ).get('mail');
});
