import { Inject } from 'tenon';

export type Stored<Fields> = Fields & { id: number };

export class Repository<Fields> {
  constructor(private rows: Stored<Fields>[]) {}

  all() {
    return [...this.rows];
  }

  find(id: number) {
    return this.rows.find((row) => row.id === id);
  }

  insert(fields: Fields) {
    const row = { id: this.rows.length + 1, ...fields };
    this.rows.push(row);
    return row;
  }

  update(id: number, change: Partial<Fields>) {
    Object.assign(this.find(id) ?? {}, change);
  }
}

export const repositoryToken = (table: string) => `Repository(${table})`;
export const InjectRepository = (table: string) =>
  Inject(repositoryToken(table));
