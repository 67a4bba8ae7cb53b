import { createApplicationContext, Injectable, Module } from 'tenon';
import { ConfigModule, ConfigService } from 'tenon/config';

@Injectable()
class Storefront {
  constructor(config: ConfigService) {
    console.log({
      name: config.getOrThrow('SHOP_NAME'),
      pageSize: config.get('PAGE_SIZE'),
      currency: config.get('CURRENCY', 'EUR'),
    });
  }
}

@Module({ imports: [ConfigModule.forRoot()], providers: [Storefront] })
class AppModule {}

await createApplicationContext(AppModule);
