import { ConfigurableModuleBuilder } from 'tenon';
import { z } from 'zod';

const schema = z.object({
  seconds: z.coerce.number().positive(),
  prefix: z.string().default('cache'),
});

export type CacheOptions = z.output<typeof schema>;

export const { ConfigurableModuleClass, MODULE_OPTIONS_TOKEN } =
  new ConfigurableModuleBuilder().setSchema(schema).build();
