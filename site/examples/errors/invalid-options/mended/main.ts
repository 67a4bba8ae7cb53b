import {
  ConfigurableModuleBuilder,
  createApplicationContext,
  Module,
} from 'tenon';
import { z } from 'zod';

const schema = z.object({ port: z.number().int().max(65535) });

const { ConfigurableModuleClass, MODULE_OPTIONS_TOKEN } =
  new ConfigurableModuleBuilder().setSchema(schema).build();

@Module()
class MailModule extends ConfigurableModuleClass {}

@Module({ imports: [MailModule.register({ port: 587 })] })
class AppModule {}

const app = await createApplicationContext(AppModule);
console.log(app.get(MODULE_OPTIONS_TOKEN));
