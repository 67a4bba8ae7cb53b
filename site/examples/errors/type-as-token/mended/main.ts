import {
  createApplicationContext,
  Inject,
  Injectable,
  InjectionToken,
  Module,
} from 'tenon';

interface Clock {
  now(): number;
}

const CLOCK = new InjectionToken<Clock>('CLOCK');

@Injectable()
class Timer {
  constructor(@Inject(CLOCK) readonly clock: Clock) {}
}

@Module({
  providers: [Timer, { provide: CLOCK, useValue: { now: () => 42 } }],
})
class AppModule {}

const app = await createApplicationContext(AppModule);
console.log(app.get(Timer).clock.now());
