import { Injectable } from 'tenon';

@Injectable()
export class Database {
  execute(sql: string) {
    console.log(sql);
  }
}

@Injectable()
class CreateBooks {
  constructor(private database: Database) {}

  up() {
    this.database.execute('CREATE TABLE books');
  }
}

@Injectable()
class IndexTitles {
  constructor(private database: Database) {}

  up() {
    this.database.execute('CREATE INDEX ON books (title)');
  }
}

export const migrations = [CreateBooks, IndexTitles];
