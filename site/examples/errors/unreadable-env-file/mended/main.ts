import { createApplicationContext, Module } from 'tenon';
import { ConfigModule, ConfigService } from 'tenon/config';

@Module({ imports: [ConfigModule.forRoot()] })
class AppModule {}

const app = await createApplicationContext(AppModule);
console.log(app.get(ConfigService).get('SHOP_NAME'));
