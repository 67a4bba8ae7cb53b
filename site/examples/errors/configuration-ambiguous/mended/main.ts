import {
  createApplicationContext,
  Inject,
  Module,
  type DynamicModule,
} from 'tenon';

@Module()
class DatabaseModule {
  static register(url: string): DynamicModule {
    return {
      module: DatabaseModule,
      providers: [{ provide: 'URL', useValue: url }],
      exports: ['URL'],
    };
  }
}

const primary = DatabaseModule.register('db://primary');
const replica = DatabaseModule.register('db://replica');

@Module({ imports: [replica] })
class ReportsModule {
  constructor(@Inject('URL') url: string) {
    console.log('reports read from', url);
  }
}

@Module({ imports: [primary, replica, ReportsModule] })
class AppModule {}

await createApplicationContext(AppModule);
