// Every wiring mistake is reported at once, naming the module that has the provider, before anything is built.
import { Injectable, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';

let built = 0;

@Injectable()
class Clock {
  constructor() {
    built++;
  }
}

@Injectable()
class Ledger {}

@Module({ providers: [Clock], exports: [Clock] })
class TimeModule {}

@Module({ providers: [Ledger] })
class BooksModule {}

@Injectable()
class Alarm {
  constructor(readonly clock: Clock) {}
}

@Injectable()
class Audit {
  constructor(readonly ledger: Ledger) {}
}

@Module({ imports: [BooksModule], providers: [Alarm, Audit] })
class OfficeModule {}

@Module({ imports: [TimeModule, OfficeModule] })
class App {}

await NestFactory.createApplicationContext(App, { logger: false, abortOnError: false }).catch(
  ({ message }) => {
    for (const name of ['Alarm', 'TimeModule', 'Audit', 'BooksModule'])
      console.log(name, message.includes(name));
  },
);
console.log('built:', built);
