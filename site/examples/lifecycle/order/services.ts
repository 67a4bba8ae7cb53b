import { Injectable } from 'tenon';

@Injectable()
export class Database {
  async onModuleInit() {
    await new Promise((resolve) => setTimeout(resolve, 50));
    console.log('database: connected');
  }

  onApplicationShutdown() {
    console.log('database: disconnected');
  }
}

@Injectable()
export class Worker {
  constructor(readonly database: Database) {}

  onModuleInit() {
    console.log('worker: read the pending jobs');
  }

  onApplicationBootstrap() {
    console.log('worker: taking jobs');
  }

  onModuleDestroy() {
    console.log('worker: finished the last job');
  }
}
