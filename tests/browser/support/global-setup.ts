import { existsSync } from 'node:fs';
import { learnDisabledFeatures } from './lean-chromium.ts';
import { serve } from './server.ts';
import { SITE } from './site.ts';

export default async function setUp() {
  if (!existsSync(SITE.folder)) throw new Error(`There is no site in ${SITE.folder}. Run npm run build.`);
  await learnDisabledFeatures();
  return (await serve(SITE)).close;
}
