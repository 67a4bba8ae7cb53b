import { Inject, Injectable } from 'tenon';

@Injectable()
export class Connection {
  constructor(@Inject('DATABASE_URL') private url: string) {}

  async onModuleInit() {
    await new Promise((resolve) => setTimeout(resolve, 50));
    console.log('connected to', this.url);
  }

  onModuleDestroy() {
    console.log('disconnected');
  }
}

export class Table {
  constructor(
    readonly connection: Connection,
    readonly name: string,
  ) {}

  onModuleInit() {
    console.log('create table', this.name);
  }

  onModuleDestroy() {
    console.log('flush table', this.name);
  }
}

export const tableToken = (name: string) => `Table(${name})`;
