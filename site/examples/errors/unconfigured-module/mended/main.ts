import {
  configured,
  createApplicationContext,
  Inject,
  Injectable,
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

@Injectable()
class Receipts {
  constructor(@Inject('HOST') readonly host: string) {}
}

@Module({ imports: [configured(MailModule)], providers: [Receipts] })
class OrdersModule {}

@Module({ imports: [MailModule.forRoot('smtp.example'), OrdersModule] })
class AppModule {}

const app = await createApplicationContext(AppModule);
console.log(app.get(Receipts));
