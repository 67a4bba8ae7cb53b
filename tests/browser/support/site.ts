import { resolve } from 'node:path';

const port = Number(process.env.SITE_PORT ?? 4380);
const base = `/${process.env.SITE_BASE ?? ''}/`.replace(/\/+/g, '/');

/** The built site that the browser tests run against. */
export const SITE = {
  folder: resolve(process.env.SITE_DIR ?? 'dist'),
  port,
  base,
  url: `http://127.0.0.1:${port}${base}`,
};
