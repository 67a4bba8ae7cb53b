import { types } from 'node:util';
import { ContextIdFactory, forwardRef, Inject, Injectable, INQUIRER, Scope } from 'tenon';
import { expect, it } from 'vitest';
import { failure, service, start, tick } from './support.ts';

function pair(scopeOfA: Scope, scopeOfB: Scope) {
  @Injectable({ scope: scopeOfA })
  class A {
    #secret = 'a';
    constructor(
      @Inject(forwardRef(() => B)) readonly b: any,
      @Inject('slow') readonly slow: string,
    ) {}
    tell = () => this.#secret;
  }
  @Injectable({ scope: scopeOfB })
  class B {
    #secret = 'b';
    constructor(@Inject(forwardRef(() => A)) readonly a: any) {}
    tell() {
      return this.#secret;
    }
  }
  return { A, B, providers: [A, B, { provide: 'slow', useFactory: () => tick().then(() => 'slow') }] };
}

it.each([
  [Scope.DEFAULT, Scope.DEFAULT],
  [Scope.REQUEST, Scope.DEFAULT],
  [Scope.DEFAULT, Scope.REQUEST],
  [Scope.REQUEST, Scope.REQUEST],
  [Scope.DEFAULT, Scope.TRANSIENT],
  [Scope.REQUEST, Scope.TRANSIENT],
  [Scope.TRANSIENT, Scope.TRANSIENT],
])('gives real instances in scopes %i and %i', async (scopeOfA, scopeOfB) => {
  const { A, B, providers } = pair(scopeOfA, scopeOfB);
  const app = await start({ providers });
  const context = ContextIdFactory.create();
  const [a, again] = await Promise.all([app.resolve(A, context), app.resolve(A, context)]);
  expect(again).toBe(a);
  expect(a.b.a).toBe(a);
  expect([a.slow, a.b.a.tell(), B.prototype.tell.call(a.b)]).toEqual(['slow', 'a', 'b']);
  expect((await app.resolve(B, context)) === a.b).toBe(scopeOfB !== Scope.TRANSIENT);
  expect((await app.resolve(A)) === a).toBe(scopeOfA === Scope.DEFAULT && scopeOfB !== Scope.REQUEST);
});

it('keeps identity where members hold each other in #private fields', async () => {
  class Member {
    #partner;
    constructor(partner) {
      this.#partner = partner;
    }
    get partner() {
      return this.#partner;
    }
    self() {
      return this;
    }
  }
  @Injectable({ inject: [forwardRef(() => B)] })
  class A extends Member {}
  @Injectable({ inject: [A] })
  class B extends Member {}
  const app = await start({ providers: [A, B] });
  const [a, b] = [app.get(A), app.get(B)];
  expect([a.partner === b, b.partner === a, a.self() === a, b.self() === b, b instanceof B]).toEqual(
    Array(5).fill(true),
  );
});

it('gives the real member to a parameter and a property alike', async () => {
  @Injectable({ inject: [forwardRef(() => B)] })
  class A {
    @Inject(forwardRef(() => B)) property: unknown;
    constructor(readonly parameter: unknown) {}
  }
  const B = service('B', { inject: [A] });
  const app = await start({ providers: [A, B] });
  expect([
    app.get(A).property === app.get(B),
    app.get(A).parameter === app.get(B),
    types.isProxy(app.get(B)),
  ]).toEqual([true, true, false]);
});

it('keeps identity where one holder hides a member and another does not', async () => {
  let hidden;
  const hider = {
    provide: 'hider',
    useFactory: (late) => ((hidden = late), {}),
    inject: [forwardRef(() => Late)],
  };
  const Open = service('Open', { inject: [forwardRef(() => Late)] });
  const Late = service('Late', { inject: ['hider', Open] });
  const app = await start({ providers: [hider, Open, Late] });
  expect([hidden === app.get(Late), app.get(Open).deps[0] === app.get(Late)]).toEqual([true, true]);
});

it('shows an outsider only the finished cycle', async () => {
  const { A, B, providers } = pair(Scope.DEFAULT, Scope.DEFAULT);
  const app = await start({
    providers: [
      { provide: 'seen', useFactory: (a, b) => a.b.tell() + b.a.tell(), inject: [A, B] },
      ...providers,
    ],
  });
  expect(app.get('seen')).toBe('ba');
});

it('refuses to let a constructor use a member that is not built', async () => {
  @Injectable({ inject: [forwardRef(() => Late)] })
  class Early {
    constructor(late) {
      late.deps.push(1);
    }
  }
  const Late = service('Late', { inject: [Early] });
  await expect(start({ providers: [Early, Late] })).rejects.toEqual(failure('not-ready'));
});

it('gives INQUIRER its class at once, and the real consumer afterwards', async () => {
  @Injectable({ scope: Scope.TRANSIENT })
  class Tag {
    name: string;
    constructor(@Inject(INQUIRER) readonly owner: object) {
      this.name = owner.constructor.name;
    }
  }
  const Orders = service('Orders', { inject: [Tag] });
  const orders = (await start({ providers: [Tag, Orders] })).get(Orders);
  expect(orders.deps[0].name).toBe('Orders');
  expect(orders.deps[0].owner).toBe(orders);
});
