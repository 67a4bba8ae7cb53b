import { Inject, Injectable } from 'tenon';

@Injectable()
export class Connection {
  constructor(@Inject('DATABASE_URL') url: string) {
    console.log('connect to', url);
  }
}

export class Table {
  constructor(
    readonly connection: Connection,
    readonly name: string,
  ) {}

  insert(row: object) {
    console.log(`insert into ${this.name}`, row);
  }
}

export const tableToken = (name: string) => `Table(${name})`;
export const InjectTable = (name: string) => Inject(tableToken(name));
