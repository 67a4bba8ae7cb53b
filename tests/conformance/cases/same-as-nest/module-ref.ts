// get() is strict by default on a ModuleRef, resolve() follows the context id, create() registers nothing.
import { Injectable, Module, Scope } from '@nestjs/common';
import { ContextIdFactory, ModuleRef, NestFactory } from '@nestjs/core';

@Injectable()
class Hidden {}

@Module({ providers: [Hidden] })
class Other {}

@Injectable({ scope: Scope.REQUEST })
class Basket {}

@Injectable()
class Host {
  constructor(readonly ref: ModuleRef) {}
}

@Injectable()
class Visitor {
  constructor(readonly host: Host) {}
}

@Module({ imports: [Other], providers: [Host, Basket] })
class App {}

const throws = (run: () => unknown) => {
  try {
    run();
    return false;
  } catch {
    return true;
  }
};

const app = await NestFactory.createApplicationContext(App, { logger: false });
const { ref } = app.get(Host);
console.log(
  'strict get throws:',
  throws(() => ref.get(Hidden)),
);
console.log('loose get:', ref.get(Hidden, { strict: false }) instanceof Hidden);
console.log(
  'scoped get throws:',
  throws(() => ref.get(Basket)),
);
const id = ContextIdFactory.create();
console.log('one context:', (await ref.resolve(Basket, id)) === (await ref.resolve(Basket, id)));
console.log('no context:', (await ref.resolve(Basket)) === (await ref.resolve(Basket)));
console.log('create injects:', (await ref.create(Visitor)).host === app.get(Host));
console.log('create registers:', !throws(() => ref.get(Visitor)));
await app.close();
