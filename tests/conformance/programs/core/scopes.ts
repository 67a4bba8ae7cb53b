import { Controller, Inject, Injectable, Optional, Scope } from '@nestjs/common';
import { ContextIdFactory, INQUIRER, ModuleRef, REQUEST } from '@nestjs/core';
import { Deliberate, moduleOf, outcome, scenario, sleep, start } from '../../harness/scenario.ts';

const scopes = { singleton: Scope.DEFAULT, transient: Scope.TRANSIENT, request: Scope.REQUEST };

/** Numbers objects in the order first seen, to show which are the same. */
function identities(...objects: unknown[]) {
  const distinct = [...new Set(objects)];
  return objects.map((object) => distinct.indexOf(object)).join('');
}

function link(form: string, provide: string, scope: Scope, inject: string[]) {
  if (form === 'factory') return { provide, scope, inject, useFactory: (next: unknown) => ({ next }) };
  class Link {
    next: unknown;
    constructor(...given: unknown[]) {
      this.next = given[0];
    }
  }
  Injectable({ scope })(Link);
  if (inject[0] && form === 'property') Inject(inject[0])(Link.prototype, 'next');
  else if (inject[0]) Inject(inject[0])(Link, undefined, 0);
  return { provide, useClass: Link };
}

for (const form of ['class', 'property', 'factory']) {
  for (const [topName, top] of Object.entries(scopes)) {
    for (const [middleName, middle] of Object.entries(scopes)) {
      for (const [bottomName, bottom] of Object.entries(scopes)) {
        await scenario(`${form}: ${topName} > ${middleName} > ${bottomName}`, async () => {
          const app = await start({
            providers: [
              link(form, 'top', top, ['middle']),
              link(form, 'twin', top, ['middle']),
              link(form, 'middle', middle, ['bottom']),
              link(form, 'bottom', bottom, []),
            ],
          });
          const [one, two] = [ContextIdFactory.create(), ContextIdFactory.create()];
          const tops = [
            await app.resolve('top', one),
            await app.resolve('top', one),
            await app.resolve('twin', one),
            await app.resolve('top', two),
          ];
          return [
            identities(...tops),
            identities(...tops.map((each) => each.next)),
            identities(...tops.map((each) => each.next.next)),
            app.get(ModuleRef).introspect('top').scope,
            await outcome(() => app.get('top') && 'gets'),
          ];
        });
      }
    }
  }
}

@Injectable({ scope: Scope.TRANSIENT })
class Fresh {}

@Injectable({ scope: Scope.REQUEST })
class Basket {}

await scenario('the values of Scope', () => [
  Scope.DEFAULT,
  Scope.TRANSIENT,
  Scope.REQUEST,
  Scope[Scope.REQUEST],
]);

await scenario('one consumer injects a transient twice', async () => {
  @Injectable()
  class User {
    @Inject() third!: Fresh;
    constructor(
      readonly first: Fresh,
      readonly second: Fresh,
    ) {}
  }
  const { first, second, third } = (await start({ providers: [User, Fresh] })).get(User);
  return identities(first, second, third);
});

await scenario('what is built at start', async () => {
  const built: string[] = [];
  const made = (provide: string, scope: Scope, ...inject: string[]) => ({
    provide,
    scope,
    inject,
    useFactory: () => built.push(provide),
  });
  await start({
    providers: [
      made('unused transient', Scope.TRANSIENT),
      made('request', Scope.REQUEST, 'singleton', 'transient of request'),
      made('transient of request', Scope.TRANSIENT),
      made('singleton', Scope.DEFAULT),
      made('bubbled', Scope.DEFAULT, 'request'),
    ],
  });
  return built;
});

await scenario('the scope of a provider object wins over that of its class', async () => {
  class Plain {}
  const app = await start({
    providers: [
      { provide: 'a', useClass: Basket },
      { provide: 'b', useClass: Basket, scope: Scope.DEFAULT },
      { provide: 'c', useClass: Plain, scope: Scope.TRANSIENT },
      { provide: 'd', useValue: 1, scope: Scope.REQUEST } as any,
      { provide: Basket, useFactory: () => 1 },
      { provide: Fresh, useClass: Plain },
    ],
  });
  return ['a', 'b', 'c', 'd', Basket, Fresh].map((token) => app.get(ModuleRef).introspect(token).scope);
});

await scenario('an alias of a request-scoped provider', async () => {
  const app = await start({ providers: [Basket, { provide: 'alias', useExisting: Basket }] });
  const id = ContextIdFactory.create();
  return [
    identities(await app.resolve('alias', id), await app.resolve(Basket, id), await app.resolve('alias')),
    app.get(ModuleRef).introspect('alias'),
    await outcome(() => app.get('alias')),
  ];
});

await scenario('an alias of a transient', async () => {
  const user = (provide: string) => ({ provide, useFactory: (fresh: Fresh) => [fresh], inject: ['alias'] });
  const app = await start({
    providers: [Fresh, { provide: 'alias', useExisting: Fresh }, user('a'), user('b')],
  });
  return [
    identities(app.get('a')[0], app.get('b')[0]),
    app.get(ModuleRef).introspect('alias'),
    await outcome(() => app.get('alias')),
  ];
});

await scenario('concurrent resolves in one context build once', async () => {
  let count = 0;
  const slow = {
    provide: 'slow',
    scope: Scope.REQUEST,
    useFactory: async () => (await sleep(), { id: ++count }),
  };
  const app = await start({
    providers: [slow, link('class', 'a', 0, ['slow']), link('class', 'b', 0, ['slow'])],
  });
  const id = ContextIdFactory.create();
  const [a, again, b] = await Promise.all(['a', 'a', 'b'].map((token) => app.resolve(token, id)));
  return [a === again, a.next === b.next, count];
});

await scenario('a falsy request-scoped value is made once for each context', async () => {
  let count = 0;
  const app = await start({
    providers: [{ provide: 'a', scope: Scope.REQUEST, useFactory: () => (count++, 0) }],
  });
  const id = ContextIdFactory.create();
  return [await app.resolve('a', id), await app.resolve('a', id), count];
});

await scenario('a request-scoped factory that gives undefined or null', async () => {
  const results = [];
  for (const given of [undefined, null]) {
    const made = { provide: 'a', scope: Scope.REQUEST, useFactory: () => given };
    const app = await start({ providers: [made, link('factory', 'user', 0, ['a'])] });
    results.push(await outcome(() => app.resolve('a')), await app.resolve('user'));
  }
  return results;
});

await scenario('a failure in one context leaves the next alone', async () => {
  let count = 0;
  const flaky = () => (count++ ? 'works' : Promise.reject(new Deliberate('once')));
  const app = await start({ providers: [{ provide: 'a', scope: Scope.REQUEST, useFactory: flaky }] });
  return [await outcome(() => app.resolve('a')), await app.resolve('a')];
});

await scenario('REQUEST', async () => {
  @Injectable()
  class Who {
    @Inject(REQUEST) property: unknown;
    constructor(@Inject(REQUEST) readonly request: unknown) {}
  }
  const app = await start({ providers: [Who, link('factory', 'made', 0, [REQUEST as string])] });
  const id = ContextIdFactory.create();
  app.registerRequestByContextId({ user: 'ann' }, id);
  const other = ContextIdFactory.create();
  app.get(ModuleRef).registerRequestByContextId('text', other);
  return [
    await app.resolve(Who, id),
    await app.resolve('made', id),
    await app.resolve(Who, other),
    await app.resolve(Who),
    await app.resolve(REQUEST, id),
    await outcome(() => app.get(Who)),
    REQUEST,
    INQUIRER,
  ];
});

await scenario('getByRequest with a request that no server made', async () => {
  const app = await start({ providers: [Basket] });
  const request = {};
  const resolve = (given: any) => app.resolve(Basket, ContextIdFactory.getByRequest(given));
  return identities(await resolve(request), await resolve(request), await resolve(undefined));
});

await scenario('getByRequest after registerRequestByContextId', async () => {
  const app = await start({ providers: [Basket] });
  const [request, id] = [{}, ContextIdFactory.create()];
  app.registerRequestByContextId(request, id);
  return ContextIdFactory.getByRequest(request) === id;
});

await scenario('a context id written by hand', async () => {
  const app = await start({ providers: [Basket] });
  const id = { id: 1 };
  return identities(
    await app.resolve(Basket, id),
    await app.resolve(Basket, id),
    await app.resolve(Basket, { id: 1 }),
  );
});

await scenario('one context id in two applications', async () => {
  const root = moduleOf({ providers: [Basket] });
  const id = ContextIdFactory.create();
  return [
    typeof id.id,
    (await (await start(root)).resolve(Basket, id)) === (await (await start(root)).resolve(Basket, id)),
  ];
});

await scenario('a transient resolved directly and injected, in one context', async () => {
  const app = await start({ providers: [Fresh, link('factory', 'user', Scope.REQUEST, [Fresh as any])] });
  const id = ContextIdFactory.create();
  return identities(
    await app.resolve(Fresh, id),
    (await app.resolve('user', id)).next,
    await app.resolve(Fresh, id),
  );
});

await scenario('an absent optional dependency does not bubble, and a present one does', async () => {
  @Injectable()
  class User {
    constructor(@Optional() readonly basket?: Basket) {}
  }
  const scopeWith = async (...others: any[]) =>
    (await start({ providers: [User, ...others] })).get(ModuleRef).introspect(User);
  return [await scopeWith(), await scopeWith(Basket)];
});

await scenario('scoped controllers', async () => {
  @Controller({ scope: Scope.REQUEST })
  class Declared {}
  @Controller()
  class Bubbled {
    constructor(readonly basket: Basket) {}
  }
  const app = await start({ controllers: [Declared, Bubbled], providers: [Basket] });
  return [await outcome(() => app.get(Declared)), await app.resolve(Declared), await app.resolve(Bubbled)];
});

await scenario('a module class that injects a request-scoped provider', async () => {
  const log: string[] = [];
  class Feature {
    constructor(@Inject(Basket) readonly basket: Basket) {
      log.push('built');
    }
  }
  await start({ imports: [{ module: Feature, providers: [Basket] }] });
  return log;
});

@Injectable({ scope: Scope.TRANSIENT })
class Asked {
  readonly name: string | undefined;
  constructor(@Inject(INQUIRER) readonly inquirer: object | undefined) {
    this.name = inquirer?.constructor?.name;
  }
}

for (const [name, scope] of Object.entries(scopes)) {
  await scenario(`INQUIRER under a ${name} class`, async () => {
    @Injectable({ scope })
    class Owner {
      @Inject() property!: Asked;
      constructor(readonly asked: Asked) {}
    }
    @Injectable()
    class Top {
      constructor(readonly owner: Owner) {}
    }
    const app = await start({ providers: [Top, Owner, Asked] });
    const [direct, nested] = [await app.resolve(Owner), (await app.resolve(Top)).owner];
    return [
      direct.asked.name,
      direct.property.name,
      nested.asked.name,
      nested.asked.inquirer instanceof Owner,
    ];
  });

  await scenario(`INQUIRER under a ${name} factory`, async () => {
    const app = await start({ providers: [Asked, link('factory', 'made', scope, [Asked as any])] });
    return (await app.resolve('made')).next.name;
  });
}

await scenario(
  'INQUIRER with nobody asking',
  async () => (await (await start({ providers: [Asked] })).resolve(Asked)).name,
);

await scenario('INQUIRER in a transient factory, a property and a controller', async () => {
  @Injectable({ scope: Scope.TRANSIENT })
  class ByProperty {
    @Inject(INQUIRER) inquirer?: object;
  }
  @Controller()
  class Routes {
    constructor(
      @Inject('name') readonly name: string,
      readonly byProperty: ByProperty,
    ) {}
  }
  const useFactory = (inquirer?: object) => inquirer?.constructor.name;
  const app = await start({
    controllers: [Routes],
    providers: [ByProperty, { provide: 'name', scope: Scope.TRANSIENT, inject: [INQUIRER], useFactory }],
  });
  return [app.get(Routes).name, app.get(Routes).byProperty.inquirer?.constructor.name];
});

await scenario('INQUIRER in a singleton', async () => {
  @Injectable()
  class Single {
    constructor(@Inject(INQUIRER) readonly inquirer: unknown) {}
  }
  const app = await start({ providers: [Single] });
  return [app.get(Single), app.get(ModuleRef).introspect(Single)];
});
