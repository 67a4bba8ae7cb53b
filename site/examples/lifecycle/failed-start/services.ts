import { Injectable } from 'tenon';

@Injectable()
export class Database {
  onModuleInit() {
    console.log('database: connected');
  }
  onModuleDestroy() {
    console.log('database: disconnected');
  }
}

@Injectable()
export class Migrations {
  constructor(readonly database: Database) {}

  onModuleInit() {
    throw new Error('column "email" already exists');
  }
  onModuleDestroy() {
    console.log('migrations: lock released');
  }
}
