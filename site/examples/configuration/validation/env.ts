import { z } from 'zod';

export const Env = z.object({
  DATABASE_URL: z.url(),
  POOL_SIZE: z.coerce.number().int().min(1),
  READ_ONLY: z.stringbool().default(false),
});

export type Env = z.infer<typeof Env>;
