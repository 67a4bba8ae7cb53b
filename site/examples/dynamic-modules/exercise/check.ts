import { createApplicationContext, DynamicModule, Module } from 'tenon';
import { expectEqual, verify } from '../../verify';
import { Tax, TaxModule } from './solution/tax.module';

/** What 100 costs in one importer for each of these imports. */
async function prices(...imports: (DynamicModule | typeof TaxModule)[]) {
  const taxes: Tax[] = [];
  const importers = imports.map((imported, index) => {
    @Module({ imports: [imported] })
    class Importer {
      constructor(tax: Tax) {
        taxes[index] = tax;
      }
    }
    return Importer;
  });

  @Module({ imports: importers })
  class AppModule {}

  await createApplicationContext(AppModule);
  return taxes.map((tax) => tax.addTo(100));
}

const at = (percent: number) => TaxModule.register({ percent });

await verify({
  'register() sets the rate': async () =>
    expectEqual(await prices(at(7)), [107]),
  'Two importers keep their own rates': async () =>
    expectEqual(await prices(at(0), at(25)), [100, 125]),
  'A plain import still adds 20%': async () =>
    expectEqual(await prices(at(5), TaxModule), [105, 120]),
});
