import { createApplicationContext, Injectable, Module } from 'tenon';

@Injectable()
class Outbox {
  readonly #timer = setInterval(() => console.log('flush'), 60_000);

  onApplicationShutdown(signal?: string) {
    clearInterval(this.#timer);
    console.log('last flush, because of', signal);
  }
}

@Module({ providers: [Outbox] })
class AppModule {}

const app = await createApplicationContext(AppModule);
app.enableShutdownHooks(['SIGTERM'], { useProcessExit: true });

// What a container platform does to stop the process.
process.kill(process.pid, 'SIGTERM');
