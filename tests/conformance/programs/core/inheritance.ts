import { Global, Inject, Injectable, Module, Optional, Scope } from '@nestjs/common';
import { difference, outcome, scenario, start } from '../../harness/scenario.ts';

class Mail {}
class Sms {}
const values = ['a', 'b'].map((provide) => ({ provide, useValue: provide }));
const build = (type: any) =>
  outcome(async () => (await start({ providers: [type, Mail, Sms, ...values] })).get(type));

@Injectable()
class Base {
  @Inject('a') inherited?: string;
  constructor(
    readonly mail: Mail,
    @Inject('b') readonly second: unknown,
  ) {}
}

await scenario('an inherited constructor', async () => {
  @Injectable()
  class Decorated extends Base {}
  class Plain extends Base {}
  class Grandchild extends Plain {}
  return [await build(Decorated), await build(Plain), await build(Grandchild)];
});

await scenario('a constructor of its own', () => {
  @Injectable()
  class Child extends Base {
    constructor(readonly sms: Sms) {
      super(new Mail(), 'own');
    }
  }
  return build(Child);
});

await difference('a constructor of its own with no parameters', () => {
  @Injectable()
  class Child extends Base {
    constructor() {
      super(new Mail(), 'own');
    }
  }
  return build(Child);
});

await difference('a constructor of its own, with a class where the parent has @Inject', () => {
  @Injectable()
  class Child extends Base {
    constructor(mail: Mail, sms: Sms) {
      super(mail, sms);
    }
  }
  return build(Child);
});

await scenario('a constructor of its own with another token', () => {
  @Injectable()
  class Child extends Base {
    constructor(mail: Mail, @Inject('a') second: unknown) {
      super(mail, second);
    }
  }
  return Promise.all([build(Child), build(Base)]);
});

await scenario('an undecorated constructor of its own', () => {
  class Child extends Base {
    constructor(mail: Mail, second: unknown) {
      super(mail, [second]);
    }
  }
  return build(Child);
});

await scenario('properties add up, and siblings stay apart', async () => {
  class Left extends Base {
    @Inject() left!: Sms;
  }
  class Right extends Base {
    @Inject('b') override inherited?: string = undefined;
  }
  return [await build(Left), await build(Right), await build(Base)];
});

@Injectable()
class Lenient {
  @Optional() @Inject('none') property?: string;
  constructor(@Optional() @Inject('none') readonly value?: string) {}
}

await scenario('@Optional is inherited with the constructor', () => {
  @Injectable()
  class Child extends Lenient {}
  return build(Child);
});

await scenario('@Optional is not inherited by a constructor of its own', () => {
  @Injectable()
  class Child extends Lenient {
    constructor(@Inject('none') value: string) {
      super(value);
    }
  }
  return build(Child);
});

await scenario('a scope is inherited unless the subclass is decorated', async () => {
  @Injectable({ scope: Scope.REQUEST })
  class Scoped {}
  class Plain extends Scoped {}
  @Injectable()
  class Decorated extends Scoped {}
  return [await build(Plain), await build(Decorated)];
});

await scenario('a module class inherits the lists that it leaves out', async () => {
  @Module({ providers: [Mail], exports: [Mail] })
  class Parent {}
  class Plain extends Parent {}
  @Module({ imports: [] })
  class Partial extends Parent {}
  @Module({ providers: [Sms], exports: [] })
  class Replacing extends Parent {}
  const results = [];
  for (const type of [Plain, Partial, Replacing])
    results.push(await outcome(async () => (await start(type)).get(Mail)));
  return results;
});

await scenario('@Global is inherited', async () => {
  @Global()
  @Module({ providers: [Mail], exports: [Mail] })
  class Parent {}
  @Module({})
  class Child extends Parent {}
  @Module({ providers: [{ provide: 'user', useFactory: (mail) => mail, inject: [Mail] }] })
  class Other {}
  return (await start({ imports: [Other, Child] })).get('user');
});

await scenario('a subclass is not its parent token', async () => {
  class Fancy extends Mail {}
  const app = await start({ providers: [Fancy] });
  return outcome(() => app.get(Mail));
});

await scenario('a class that extends a built-in', async () => {
  @Injectable()
  class Cache extends Map {}
  @Injectable()
  class Events extends EventTarget {}
  class Client {
    constructor(readonly options?: object) {}
  }
  @Injectable()
  class Database extends Client {}
  return [await build(Cache), (await build(Events)) instanceof Events, await build(Database)];
});
