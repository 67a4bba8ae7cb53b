import { Injectable, Module } from 'tenon';

@Injectable()
export class Database {
  constructor() {
    console.log('database connected');
  }
}

@Module({ providers: [Database], exports: [Database] })
export class DatabaseModule {}
