import { createApplicationContext, Injectable, Module } from 'tenon';

@Injectable()
class Database {
  onModuleDestroy() {
    console.log('database closed');
  }
}

@Injectable()
class Metrics {
  constructor(readonly database: Database) {}

  async onModuleDestroy() {
    await this.flush().catch(() => console.log('metrics were lost'));
  }

  async flush() {
    throw new Error('the collector is down');
  }
}

@Module({ providers: [Database, Metrics] })
class AppModule {}

const app = await createApplicationContext(AppModule, { logger: false });
await app.close();
