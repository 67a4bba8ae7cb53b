import { createApplicationContext, Module } from 'tenon';
import { ConfigModule, ConfigService, registerAs } from 'tenon/config';

const mailConfig = registerAs('mail', () => ({ host: 'smtp.example' }));

@Module({ imports: [ConfigModule.forRoot({ load: [mailConfig] })] })
class AppModule {}

const app = await createApplicationContext(AppModule);
console.log(app.get(ConfigService).getOrThrow('mail.host'));
