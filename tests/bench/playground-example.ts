/** The example that the benchmark edits: a configured module, a feature module and a service in each. */
export const FIVE_FILES = {
  'main.ts': `import { createApplicationContext, Module } from 'tenon';
import { DatabaseModule } from './database/database.module';
import { UsersModule } from './users/users.module';
import { UsersService } from './users/users.service';

@Module({ imports: [DatabaseModule.forRoot({ url: 'memory://shop' }), UsersModule] })
class AppModule {}

const app = await createApplicationContext(AppModule);
console.log(app.get(UsersService).add({ name: 'Ada' }));
await app.close();`,

  'database/database.module.ts': `import { DynamicModule, Module } from 'tenon';
import { Database, DatabaseOptions, OPTIONS } from './database';

@Module({ providers: [Database], exports: [Database] })
export class DatabaseModule {
  static forRoot(options: DatabaseOptions): DynamicModule {
    return { module: DatabaseModule, providers: [{ provide: OPTIONS, useValue: options }] };
  }
}`,

  'database/database.ts': `import { Inject, Injectable, OnModuleInit } from 'tenon';

export const OPTIONS = Symbol('database options');

export interface DatabaseOptions {
  url: string;
}

@Injectable()
export class Database implements OnModuleInit {
  readonly rows: object[] = [];

  constructor(@Inject(OPTIONS) private options: DatabaseOptions) {}

  onModuleInit() {
    console.log('connected to', this.options.url);
  }
}`,

  'users/users.module.ts': `import { configured, Module } from 'tenon';
import { DatabaseModule } from '../database/database.module';
import { UsersService } from './users.service';

@Module({ imports: [configured(DatabaseModule)], providers: [UsersService] })
export class UsersModule {}`,

  'users/users.service.ts': `import { Injectable } from 'tenon';
import { Database } from '../database/database';

@Injectable()
export class UsersService {
  constructor(private database: Database) {}

  add(user: { name: string }) {
    return { id: this.database.rows.push(user), ...user };
  }
}`,
};
