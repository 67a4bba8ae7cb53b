import { createApplicationContext, Module } from 'tenon';
import { ConfigModule, ConfigService } from 'tenon/config';
import { z } from 'zod';

const validationSchema = z.object({
  PORT: z.coerce.number(),
  DATABASE_URL: z.url(),
});

@Module({ imports: [ConfigModule.forRoot({ validationSchema })] })
class AppModule {}

const app = await createApplicationContext(AppModule);
console.log(app.get(ConfigService).get('PORT'));
