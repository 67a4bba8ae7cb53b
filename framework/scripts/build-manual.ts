// Packs the built site for `tenon docs`.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { MANUAL_FILE, packManual } from '../src/cli/docs/manual.ts';
import { listFiles } from '../src/cli/files.ts';

const SITE = 'dist';

const base = `/${process.env.SITE_BASE ?? ''}/`.replaceAll(/\/+/g, '/');
const files = new Map(listFiles(SITE).map((path) => [path, readFileSync(join(SITE, path))]));

mkdirSync(dirname(MANUAL_FILE), { recursive: true });
writeFileSync(MANUAL_FILE, packManual({ base, files }));
