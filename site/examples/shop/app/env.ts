import { ConfigService } from 'tenon/config';
import { z } from 'zod';

export const Env = z.object({
  PORT: z.coerce.number().int().default(3000),
  DATABASE_URL: z.url(),
  STAFF_KEY: z.string().min(12),
});

export type Settings = ConfigService<z.infer<typeof Env>, true>;
