import { createApplicationContext, Module } from 'tenon';
import { ConfigModule, ConfigService, registerAs } from 'tenon/config';

export const mailConfig = registerAs('mail', () => ({
  host: 'smtp.example',
}));

@Module({ imports: [ConfigModule.forRoot()] })
class AppModule {}

const app = await createApplicationContext(AppModule);
console.log(app.get(ConfigService).getOrThrow('mail.host'));
