import { Inject, Injectable, Scope } from '@nestjs/common';
import { ContextIdFactory, ModuleRef, REQUEST, type ContextId, type HostComponentInfo } from '@nestjs/core';
import { difference, scenario, start } from '../../harness/scenario.ts';

const tenants = new Map<string, ContextId>();
let form: 'function' | 'payload' | 'none' = 'payload';

ContextIdFactory.apply({
  attach(contextId, { tenant }: any) {
    if (!tenants.has(tenant)) tenants.set(tenant, ContextIdFactory.create());
    const resolve = (info: HostComponentInfo) => (info.isTreeDurable ? tenants.get(tenant)! : contextId);
    return { function: resolve, payload: { resolve, payload: { payloadOf: tenant } }, none: undefined }[form];
  },
});

@Injectable({ scope: Scope.REQUEST, durable: true })
class Pool {
  constructor(@Inject(REQUEST) readonly request: unknown) {}
}
@Injectable({ scope: Scope.REQUEST })
class Basket {
  constructor(@Inject(REQUEST) readonly request: unknown) {}
}
@Injectable({ scope: Scope.TRANSIENT })
class Fresh {
  constructor(readonly pool: Pool) {}
}

const made = (inject: any[], options = {}) => ({
  provide: 'made',
  inject,
  useFactory: (...all: unknown[]) => all,
  ...options,
});
const subjects = {
  'a durable class': { provide: 'made', useClass: Pool },
  'a plain request-scoped class': { provide: 'made', useClass: Basket },
  'a class made durable by its provider': { provide: 'made', useClass: Basket, durable: true },
  'a durable factory': made([REQUEST], { scope: Scope.REQUEST, durable: true }),
  'durable with no scope': made([REQUEST], { durable: true }),
  'a consumer of a durable': made([Pool]),
  'a consumer that is not durable': made([Pool], { durable: false }),
  'a request-scoped consumer': made([Pool], { scope: Scope.REQUEST }),
  'a consumer of both kinds': made([Pool, Basket]),
  'a consumer of a durable and REQUEST': made([Pool, REQUEST]),
  'a durable consumer of a plain one': made([Basket], { scope: Scope.REQUEST, durable: true }),
  'a consumer through a transient': made([Fresh]),
  'an alias': { provide: 'made', useExisting: Pool },
};

for (form of ['payload', 'function', 'none'] as const) {
  for (const [name, provider] of Object.entries(subjects)) {
    const differs = name === 'a consumer that is not durable' && form !== 'none';
    await (differs ? difference : scenario)(`${name} (${form})`, async () => {
      tenants.clear();
      const app = await start({ providers: [Pool, Basket, Fresh, provider] });
      const instances: unknown[] = [];
      for (const request of [
        { tenant: 'a', n: 1 },
        { tenant: 'a', n: 2 },
        { tenant: 'b', n: 3 },
      ]) {
        const id = ContextIdFactory.getByRequest(request);
        app.get(ModuleRef).registerRequestByContextId(request, id);
        instances.push(await app.resolve('made', id));
      }
      return [instances.map((each) => instances.indexOf(each)).join(''), instances[1]];
    });
  }
}
