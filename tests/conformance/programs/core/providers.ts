import { Dependencies, Inject, Injectable, Module, Optional, forwardRef, mixin } from '@nestjs/common';
import { Deliberate, difference, moduleOf, outcome, scenario, sleep, start } from '../../harness/scenario.ts';

const falsy = [0, '', false, null, undefined, NaN];

for (const value of falsy) {
  await scenario(`the value ${JSON.stringify(value)}`, async () => {
    @Injectable()
    class User {
      @Inject('value') property: unknown = 'initial';
      constructor(
        @Inject('value') readonly direct: unknown,
        @Inject('made') readonly made: unknown,
        @Inject('later') readonly later: unknown,
        @Inject('alias') readonly alias: unknown,
        @Optional() @Inject('value') readonly optional: unknown = 'default',
      ) {}
    }
    let calls = 0;
    const app = await start({
      providers: [
        User,
        { provide: 'value', useValue: value },
        { provide: 'made', useFactory: () => (calls++, value) },
        { provide: 'later', useFactory: async () => value },
        { provide: 'alias', useExisting: 'value' },
      ],
    });
    return [app.get(User), ['value', 'made', 'later', 'alias'].map((token) => app.get(token)), calls];
  });
}

await scenario('a promised value', async () => {
  @Injectable()
  class User {
    @Inject('value') property: unknown;
    constructor(@Inject('value') readonly direct: unknown) {}
  }
  const app = await start({
    providers: [
      User,
      { provide: 'value', useValue: sleep().then(() => 7) },
      { provide: 'made', useFactory: (value) => [value], inject: ['value'] },
      { provide: 'alias', useExisting: 'value' },
    ],
  });
  return [app.get(User), app.get('made'), app.get('alias'), app.get('value'), await app.resolve('value')];
});

await scenario('a promised value that nobody injects', async () => {
  const app = await start({ providers: [{ provide: 'value', useValue: Promise.resolve(7) }] });
  return app.get('value') instanceof Promise;
});

await scenario('a thenable from a factory', async () => {
  const thenable = { then: (resolve: (value: string) => void) => resolve('resolved') };
  const app = await start({ providers: [{ provide: 'made', useFactory: () => thenable }] });
  return app.get('made');
});

await scenario('functions and classes as values', async () => {
  class Thing {}
  const app = await start({
    providers: [
      { provide: 'class', useValue: Thing },
      { provide: 'function', useValue: Math.max },
      { provide: 'made', useFactory: () => Thing },
    ],
  });
  return [app.get('class'), app.get('function'), app.get('made')];
});

await scenario('kinds of token', async () => {
  abstract class Port {}
  enum Named {
    Mail = 'mail',
  }
  enum Counted {
    Zero,
    One,
  }
  const tokens: any[] = [
    Port,
    Named.Mail,
    Counted.One,
    Symbol('a'),
    Symbol('a'),
    Symbol.for('b'),
    '__proto__',
  ];
  tokens.push(() => {}, 'constructor', 'Port');
  const app = await start({
    imports: [
      moduleOf({ providers: tokens.map((provide, useValue) => ({ provide, useValue })), exports: tokens }),
    ],
    providers: [{ provide: 'all', useFactory: (...values) => values, inject: tokens }],
  });
  return [app.get('all'), tokens.map((token) => app.get(token))];
});

await scenario('two classes with one name', async () => {
  const make = (id: number) =>
    class Same {
      id = id;
    };
  const [One, Two] = [make(1), make(2)];
  const app = await start({ providers: [One, Two] });
  return [app.get(One), app.get(Two), await outcome(() => app.get('Same'))];
});

await scenario('the last provider of a token wins', async () => {
  const built: string[] = [];
  class First {
    constructor() {
      built.push('first');
    }
  }
  const app = await start({
    providers: [First, { provide: First, useValue: 2 }, { provide: First, useFactory: () => 3 }],
  });
  return [app.get(First), built];
});

await scenario('useClass makes its own instance, and useExisting does not', async () => {
  class Mail {}
  const app = await start({
    providers: [
      { provide: 'second alias', useExisting: 'alias' },
      { provide: 'alias', useExisting: Mail },
      { provide: 'copy', useClass: Mail },
      Mail,
    ],
  });
  return ['copy', 'alias', 'second alias'].map((token) => app.get(token) === app.get(Mail));
});

await scenario('a provider with several forms', async () => {
  class Mail {}
  const providers: any[] = [
    { provide: 'a', useValue: 1, useClass: Mail },
    { provide: 'b', useValue: 1, useFactory: () => 2 },
    { provide: 'd', useClass: undefined, useFactory: () => 2, useExisting: undefined },
    { provide: 'e', useClass: undefined, useValue: 3 },
    { provide: 'f', useFactory: () => 4, useExisting: 'e' },
    { provide: 'g', useFactory: () => 5, inject: undefined },
  ];
  const app = await start({ providers });
  return providers.map(({ provide }) => app.get(provide));
});

await scenario('optional dependencies', async () => {
  class Absent {}
  interface Shape {
    sides: number;
  }
  @Injectable()
  class User {
    @Optional() @Inject('none') property = 'kept';
    constructor(
      @Optional() readonly byType?: Absent,
      @Optional() @Inject('none') readonly byToken = 'default',
      @Optional() readonly shape?: Shape,
      @Inject('there') @Optional() readonly there?: number,
      @Optional() @Inject(forwardRef(() => Absent)) readonly forward?: Absent,
    ) {}
  }
  const app = await start({
    imports: [moduleOf({ providers: [Absent] })],
    providers: [
      User,
      { provide: 'there', useValue: 1 },
      {
        provide: 'made',
        useFactory: (...values) => values,
        inject: [{ token: 'none', optional: true }, { token: 'there', optional: false }, 'there'],
      },
    ],
  });
  return [app.get(User), app.get('made')];
});

await scenario('an optional dependency that is itself broken', () => {
  const providers = [
    { provide: 'broken', useFactory: () => 1, inject: ['none'] },
    { provide: 'user', useFactory: () => 1, inject: [{ token: 'broken', optional: true }] },
  ];
  return outcome(() => start({ providers }));
});

await scenario('an optional dependency on its own token', async () => {
  const provider = {
    provide: 'a',
    useFactory: (a: unknown) => [a],
    inject: [{ token: 'a', optional: true }],
  };
  return outcome(async () => (await start({ providers: [provider] })).get('a'));
});

await scenario('a factory that wraps the imported provider of its own token', async () => {
  const inner = moduleOf({ providers: [{ provide: 'a', useValue: 1 }], exports: ['a'] });
  const providers = [{ provide: 'a', useFactory: (a: unknown) => [a], inject: ['a'] }];
  return outcome(async () => (await start({ imports: [inner], providers })).get('a', { strict: true }));
});

await scenario('properties are set after the constructor and before the hooks', async () => {
  class Mail {}
  const key = Symbol('key');
  const seen: unknown[] = [];
  @Injectable()
  class User {
    @Inject() mail!: Mail;
    @Inject(Mail) [key]!: Mail;
    constructor() {
      seen.push(this.mail);
    }
    onModuleInit() {
      seen.push(this.mail, this[key]);
    }
  }
  await start({ providers: [User, Mail] });
  return seen;
});

await difference('an injected setter', async () => {
  const seen: string[] = [];
  class User {
    @Inject('name') set name(name: string) {
      seen.push(name);
    }
  }
  await start({ providers: [User, { provide: 'name', useValue: 'set' }] });
  return seen;
});

await difference('an undecorated class with a parameter', () => {
  class User {
    constructor(readonly name: string) {}
  }
  return outcome(async () => (await start({ providers: [User] })).get(User));
});

await scenario('a factory result gets no property injection', async () => {
  class User {
    @Inject('name') name?: string;
  }
  const app = await start({
    providers: [
      { provide: User, useFactory: () => new User() },
      { provide: 'name', useValue: 'set' },
    ],
  });
  return app.get(User);
});

await scenario('@Inject() without a token, and a class with no @Injectable', async () => {
  class Mail {}
  class User {
    constructor(
      @Inject() readonly mail: Mail,
      readonly again: Mail,
    ) {}
  }
  return (await start({ providers: [User, Mail] })).get(User);
});

await scenario('an undecorated class whose parameters have defaults', async () => {
  class Pool {
    constructor(readonly size = 5) {}
  }
  return (await start({ providers: [Pool] })).get(Pool);
});

await scenario('a constructor that returns another object', async () => {
  class Proxied {
    constructor() {
      return { replaced: true };
    }
  }
  return (await start({ providers: [Proxied] })).get(Proxied);
});

await scenario('a constructor that returns a promise', async () => {
  class Late {
    constructor() {
      return Promise.resolve({ late: true });
    }
  }
  const app = await start({
    providers: [Late, { provide: 'user', useFactory: (late) => [late], inject: [Late] }],
  });
  return app.get('user');
});

await scenario('@Dependencies and mixin', async () => {
  class Mail {}
  @Dependencies(Mail, 'name')
  class User {
    given: unknown[];
    constructor(...given: unknown[]) {
      this.given = given;
    }
  }
  const named = (label: string) => {
    class Named {
      label = label;
      constructor(@Inject('name') readonly name: string) {}
    }
    return mixin(Named);
  };
  const [One, Two] = [named('one'), named('two')];
  const app = await start({ providers: [User, Mail, One, Two, { provide: 'name', useValue: 'n' }] });
  return [app.get(User), { ...app.get(One) }, { ...app.get(Two) }];
});

await scenario('metadata written by hand or by a wrapping decorator', async () => {
  const InjectRepository = (name: string) => Inject(`${name}Repository`);
  const Traced = <T extends new (...args: any[]) => object>(Base: T) =>
    class extends Base {
      traced = true;
    };
  @Traced
  @Injectable()
  class Outer {
    constructor(@InjectRepository('user') readonly users: string) {}
  }
  @Injectable()
  @Traced
  class Inner {
    constructor(@InjectRepository('user') readonly users: string) {}
  }
  class ByHand {
    constructor(readonly users: string) {}
  }
  Inject('userRepository')(ByHand, undefined, 0);
  const app = await start({
    providers: [Outer, Inner, ByHand, { provide: 'userRepository', useValue: 'r' }],
  });
  return [Outer, Inner, ByHand].map((type) => ({ ...app.get(type) }));
});

await difference('a class behind a Proxy', async () => {
  @Injectable()
  class User {
    constructor(@Inject('name') readonly name: string) {}
  }
  const providers = [
    { provide: 'user', useClass: new Proxy(User, {}) },
    { provide: 'name', useValue: 'n' },
  ];
  return outcome(async () => (await start({ providers })).get('user'));
});

await scenario('errors of constructors and factories reach the caller', () => {
  class Broken {
    constructor() {
      throw new Deliberate('constructor');
    }
  }
  const rejecting = { provide: 'a', useFactory: () => Promise.reject(new Deliberate('factory')) };
  return Promise.all([Broken, rejecting].map((provider) => outcome(() => start({ providers: [provider] }))));
});

await scenario('async factories run side by side', async () => {
  const log: string[] = [];
  const slow = (provide: string) => ({
    provide,
    useFactory: async () => void (log.push(`begin ${provide}`), await sleep(), log.push('end')),
  });
  await start({ imports: [moduleOf({ providers: [slow('c')] })], providers: [slow('a'), slow('b')] });
  return log;
});

await difference('order of construction', async () => {
  const log: string[] = [];
  const made = (provide: string, ...inject: string[]) => ({
    provide,
    inject,
    useFactory: () => log.push(provide),
  });
  @Module({ providers: [made('leaf 1'), made('leaf 2', 'leaf 1')], exports: ['leaf 2'] })
  class Leaf {
    constructor() {
      log.push('Leaf');
    }
  }
  @Module({ imports: [Leaf], providers: [made('top', 'leaf 2'), made('free'), made('next', 'free')] })
  class Root {
    constructor() {
      log.push('Root');
    }
  }
  await start(Root);
  return log;
});
