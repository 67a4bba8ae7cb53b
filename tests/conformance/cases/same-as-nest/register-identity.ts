// Each register() call is its own module; one returned object imported twice is one module.
// Dynamic metadata extends the static metadata, and wins where both supply a token.
import { DynamicModule, Inject, Injectable, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';

let built = 0;

@Injectable()
class Printer {
  constructor(@Inject('TRAY') readonly tray: string) {
    built++;
  }
}

@Module({ providers: [Printer, { provide: 'TRAY', useValue: 'default' }], exports: [Printer] })
class PrinterModule {
  static register(tray: string): DynamicModule {
    return { module: PrinterModule, providers: [{ provide: 'TRAY', useValue: tray }] };
  }
}

const a4 = PrinterModule.register('a4');
const desk = (name: string, printer: DynamicModule | typeof PrinterModule): DynamicModule => ({
  module: class Desk {},
  imports: [printer],
  providers: [{ provide: name, useFactory: (p: Printer) => p, inject: [Printer] }],
});

@Module({
  imports: [
    desk('one', a4),
    desk('two', a4),
    desk('three', PrinterModule.register('a4')),
    desk('four', PrinterModule),
  ],
})
class App {}

const app = await NestFactory.createApplicationContext(App, { logger: false });
const [one, two, three, four] = ['one', 'two', 'three', 'four'].map((name) => app.get<Printer>(name));
console.log('same object shares:', one === two);
console.log('equal options share:', one === three);
console.log('trays:', one!.tray, four!.tray);
console.log('built:', built);
await app.close();
