import {
  configured,
  createApplicationContext,
  Module,
  type DynamicModule,
} from 'tenon';

@Module()
class MailModule {
  static forRoot(host: string): DynamicModule {
    return {
      module: MailModule,
      providers: [{ provide: 'HOST', useValue: host }],
      exports: ['HOST'],
    };
  }
}

@Module({ imports: [configured(MailModule)] })
class OrdersModule {}

@Module({ imports: [OrdersModule, MailModule.forRoot('smtp.example')] })
class AppModule {}

const app = await createApplicationContext(AppModule);
console.log(app.get('HOST'));
