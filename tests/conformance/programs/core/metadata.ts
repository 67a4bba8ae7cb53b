import { Controller, Inject, Injectable, Module, Scope, SetMetadata, applyDecorators } from '@nestjs/common';
import { DiscoveryModule, DiscoveryService, MetadataScanner, Reflector } from '@nestjs/core';
import { difference, moduleOf, outcome, scenario, start } from '../../harness/scenario.ts';

const reflector = new Reflector();

await scenario('SetMetadata on classes and methods, and their heirs', () => {
  const key = Symbol('key');
  @SetMetadata('roles', ['class'])
  @SetMetadata(key, 0)
  class Base {
    @SetMetadata('roles', ['method']) kept() {}
    @SetMetadata('roles', ['method']) replaced() {}
    @SetMetadata('roles', ['static']) static shared() {}
  }
  class Child extends Base {
    override replaced() {}
  }
  const targets = [Base, Child, Child.prototype.kept, Child.prototype.replaced, Child.shared];
  return [
    targets.map((target) => reflector.get('roles', target)),
    reflector.get(key, Child),
    SetMetadata(key, 1).KEY,
  ];
});

await scenario('SetMetadata on a property and a getter', () =>
  outcome(() => {
    class Base {
      @(SetMetadata('a', 1) as any) property = 1;
    }
    return [Reflect.getMetadata('a', Base.prototype), Reflect.getMetadata('a', Base.prototype, 'property')];
  }),
);

const samples = [undefined, null, false, 0, 'a', ['x'], ['y', 'x'], { a: 1, b: 1 }, { b: 2 }];
for (const first of samples) {
  await scenario(`merging ${JSON.stringify(first)}`, () =>
    [[], ...samples.map((second) => [second]), ['b', 'c'], [['y'], { c: 1 }]].map((others) => {
      const targets = [first, ...others].map((value) => {
        const target = () => {};
        if (value !== undefined) Reflect.defineMetadata('key', value, target);
        return target;
      });
      return [reflector.getAllAndMerge('key', targets), reflector.getAllAndOverride('key', targets)];
    }),
  );
}

await scenario('no targets', () => [
  reflector.getAll('key', []),
  reflector.getAllAndMerge('key', []),
  reflector.getAllAndOverride('key', []),
]);

await scenario('createDecorator', () => {
  const Roles = Reflector.createDecorator<string[]>();
  const Flag = Reflector.createDecorator<boolean | undefined>({ key: 'flag' });
  const Size = Reflector.createDecorator<string, number>({ transform: (text) => text?.length });
  @Roles(['class'])
  @Flag()
  @Size('four')
  class Routes {
    @Roles(['method']) @Flag(false) @Size() handle() {}
    @Flag(null as any) nothing() {}
  }
  const targets = [Routes.prototype.handle, Routes];
  return [
    [Roles, Flag, Size].map((decorator: any) => reflector.getAll(decorator, targets)),
    reflector.getAllAndMerge(Roles, targets),
    reflector.getAllAndOverride(Flag, targets),
    reflector.get('flag', Routes.prototype.nothing),
    [typeof Roles.KEY, Flag.KEY],
  ];
});

await scenario('applyDecorators', () => {
  const log: unknown[] = [];
  const note =
    (name: string) =>
    (...given: unknown[]) =>
      void log.push(`${name} ${typeof given[2]}`);
  const double: MethodDecorator = (_target, _key, descriptor: PropertyDescriptor) => {
    const original = descriptor.value;
    descriptor.value = () => original() * 2;
  };
  const replace: MethodDecorator = () => ({ value: () => 'replaced' }) as any;
  @applyDecorators(note('class a'), note('class b'), Injectable(), SetMetadata('key', 1))
  class Service {
    @applyDecorators(note('property'), Inject('name')) name?: string;
    @applyDecorators(note('method'), double, SetMetadata('key', 2)) two() {
      return 2;
    }
    @applyDecorators(replace) kept() {
      return 'kept';
    }
  }
  const service = new Service();
  return [
    log,
    service.two(),
    service.kept(),
    reflector.get('key', service.two),
    reflector.get('key', Service),
  ];
});

await scenario('MetadataScanner', () => {
  class Base {
    inherited() {}
    both() {}
  }
  class Service extends Base {
    field = () => {};
    static shared() {}
    own() {}
    override both() {}
    get trap(): never {
      throw new Error('read');
    }
    set only(_value: number) {}
    [Symbol.iterator]() {}
  }
  const scanner = new MetadataScanner();
  return [
    scanner.getAllMethodNames(Service.prototype),
    scanner.getAllMethodNames(null),
    scanner.getAllMethodNames({ a() {}, b: 1 }),
    scanner.scanFromPrototype(new Service(), Service.prototype, (name) =>
      name === 'both' ? undefined : name,
    ),
    [...scanner.getAllFilteredMethodNames(Service.prototype)],
  ];
});

const Job = DiscoveryService.createDecorator<{ every: number }>();

@Job({ every: 1 })
@Injectable()
class Sweep {
  @Job({ every: 2 }) run() {}
}
@Job({ every: 3 })
@Injectable({ scope: Scope.REQUEST })
class PerRequest {}
@Job({ every: 4 })
@Injectable({ scope: Scope.TRANSIENT })
class Fresh {}
@Job({ every: 5 })
class Made {}
@Job({ every: 6 })
@Controller()
class Routes {}
@Injectable()
class Heir extends Sweep {}
@Injectable()
class Bubbled {
  constructor(readonly perRequest: PerRequest) {}
}
@Module({
  controllers: [Routes],
  providers: [
    Sweep,
    PerRequest,
    Fresh,
    Heir,
    Bubbled,
    { provide: 'class', useClass: Made },
    { provide: 'value', useValue: new Made() },
    { provide: Symbol('factory'), useFactory: () => new Made() },
    { provide: 'alias', useExisting: Sweep },
    { provide: 'nothing', useValue: null },
  ],
})
class Feature {}

const discovery = (await start({ imports: [DiscoveryModule, Feature] })).get(DiscoveryService);

for (const wrapper of discovery.getProviders({ include: [Feature] })) {
  // NestJS also lists what it adds to every module.
  if (['ModuleRef', 'ApplicationConfig'].includes(wrapper.name)) continue;
  await scenario(`the wrapper of ${String(wrapper.name)}`, () => ({
    name: wrapper.name,
    token: (wrapper.token as { name?: string }).name ?? wrapper.token,
    metatype: wrapper.isAlias || (wrapper.metatype && typeof wrapper.metatype),
    instance: wrapper.instance,
    scope: wrapper.scope ?? Scope.DEFAULT,
    flags: [wrapper.isAlias, wrapper.isTransient, wrapper.isDependencyTreeStatic()],
    host: [wrapper.host?.name, wrapper.host?.metatype === Feature],
  }));
}

await scenario('found by decorator', () =>
  [...discovery.getProviders({ metadataKey: Job.KEY }), ...discovery.getControllers({ metadataKey: Job.KEY })]
    .map((wrapper) => `${String(wrapper.name)} ${discovery.getMetadataByDecorator(Job, wrapper)?.every}`)
    .sort(),
);

await scenario('metadata of a method', () => {
  const sweep = discovery.getProviders().find(({ token }) => token === Sweep);
  return discovery.getMetadataByDecorator(Job, sweep!, 'run');
});

await scenario('a decorator on a method alone, and one with no argument', async () => {
  const Tag = DiscoveryService.createDecorator<string | undefined>();
  class OnMethod {
    @Tag('a') run() {}
  }
  @Tag()
  class Bare {}
  const found = (await start({ imports: [DiscoveryModule], providers: [OnMethod, Bare] })).get(
    DiscoveryService,
  );
  return found
    .getProviders({ metadataKey: Tag.KEY })
    .map((each) => [each.name, found.getMetadataByDecorator(Tag, each)]);
});

await difference('a key of SetMetadata', async () => {
  @SetMetadata('plain', 1)
  class Marked {}
  const found = (await start({ imports: [DiscoveryModule], providers: [Marked] })).get(DiscoveryService);
  return found.getProviders({ metadataKey: 'plain' }).length;
});

await scenario('the usual explorer', async () => {
  const found: unknown[] = [];
  @Injectable()
  class Explorer {
    constructor(
      readonly discovery: DiscoveryService,
      readonly scanner: MetadataScanner,
      readonly reflector: Reflector,
    ) {}
    onModuleInit() {
      for (const { instance } of [...this.discovery.getControllers(), ...this.discovery.getProviders()]) {
        if (!instance || !Object.getPrototypeOf(instance)) continue;
        for (const name of this.scanner.getAllMethodNames(Object.getPrototypeOf(instance))) {
          const event = this.reflector.get('event', instance[name]);
          if (event) found.push(`${instance.constructor.name}.${name} ${event}`);
        }
      }
    }
  }
  class Near {
    @SetMetadata('event', 'a') on() {}
  }
  class Far extends Near {}
  @Injectable({ scope: Scope.REQUEST })
  class Scoped extends Near {}
  @Injectable({ scope: Scope.TRANSIENT })
  class Transient extends Near {}
  await start({
    imports: [
      moduleOf({ imports: [DiscoveryModule], providers: [Explorer] }),
      moduleOf({ providers: [Far] }),
    ],
    providers: [Near, Scoped, Transient],
  });
  return found;
});
