import { configured, LazyModuleLoader } from 'tenon';
import { Test } from 'tenon/testing';
import { expect, it, vi } from 'vitest';
import { moduleOf, service } from './support.ts';

const Gateway = service('Gateway');
const Shop = service('Shop', { inject: [Gateway] });
const gateway = (useValue) => ({ providers: [{ provide: Gateway, useValue }], exports: [Gateway] });

it('replaces a module behind its dynamic form, configured() and a re-export', async () => {
  const Payments = moduleOf('Payments');
  const Wrapper = moduleOf('Wrapper', { imports: [configured(Payments)], exports: [Payments] });
  for (const replacement of [moduleOf('Fake', gateway('fake')), { module: Payments, ...gateway('fake') }]) {
    const imports = [
      { module: Payments, ...gateway('live') },
      moduleOf('Shops', { imports: [Wrapper], providers: [Shop] }),
    ];
    const module = await Test.createTestingModule({ imports })
      .overrideModule(Payments)
      .useModule(replacement)
      .compile();
    expect([module.get(Shop).deps, module.get(Gateway, { each: true })]).toEqual([['fake'], ['fake']]);
  }
});

it('mocks each missing token once', async () => {
  const mocker = vi.fn(() => ({}));
  const module = await Test.createTestingModule({
    providers: [Shop, service('Other', { inject: [Gateway] })],
  })
    .useMocker(mocker)
    .compile();
  expect(module.get(Shop).deps[0]).toBe(module.get(Gateway));
  expect(mocker.mock.calls).toEqual([[Gateway]]);
});

it('reports an override that matches nothing, unless it may match later', async () => {
  const overriding = (providers) =>
    Test.createTestingModule({ providers }).overrideProvider(Gateway).useValue('fake');
  await expect(overriding([]).compile()).rejects.toMatchObject({
    code: 'unused-override',
    path: ['Gateway'],
  });

  const logger = { log() {}, error() {}, warn: vi.fn() };
  await overriding([service('Host', { inject: [LazyModuleLoader] })])
    .setLogger(logger)
    .compile();
  expect(logger.warn).toHaveBeenCalledOnce();

  const module = await overriding([]).compile({ allowUnusedOverrides: true });
  const late = await module.lazyModuleLoader.load(moduleOf('Late', { providers: [Gateway] }));
  expect(late.get(Gateway)).toBe('fake');
});
