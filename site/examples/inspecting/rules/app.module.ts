import { Injectable, Module } from 'tenon';

@Injectable()
class Pool {
  constructor() {
    throw new Error('inspectModule never gets here');
  }
}

@Injectable()
class Schema {}

@Module({ providers: [Pool, Schema], exports: [Pool, Schema] })
class DatabaseModule {}

@Injectable()
class Invoices {
  constructor(readonly pool: Pool) {}
}

@Module({ imports: [DatabaseModule], providers: [Invoices] })
export class AppModule {}
