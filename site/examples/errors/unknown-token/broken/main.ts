import {
  createApplicationContext,
  Injectable,
  Module,
  ModuleRef,
} from 'tenon';

@Injectable()
class Stock {}

@Module({ providers: [Stock], exports: [Stock] })
class StockModule {}

@Module({ imports: [StockModule] })
class AppModule {
  constructor(private moduleRef: ModuleRef) {}

  onModuleInit() {
    console.log(this.moduleRef.get(Stock));
  }
}

await createApplicationContext(AppModule);
