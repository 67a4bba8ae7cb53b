import { Global, Injectable, Module } from 'tenon';

@Injectable()
export class Clock {
  today() {
    return '2030-03-01';
  }
}

@Global()
@Module({ providers: [Clock], exports: [Clock] })
export class ClockModule {}
