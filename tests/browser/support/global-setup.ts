import { existsSync } from 'node:fs';
import { serve } from './server.ts';
import { SITE } from './site.ts';

export default async function serveSite() {
  if (!existsSync(SITE.folder)) throw new Error(`There is no site in ${SITE.folder}. Run npm run build.`);
  return (await serve(SITE)).close;
}
