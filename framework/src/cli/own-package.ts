import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

interface Manifest {
  version: string;
  files: string[];
  devDependencies: Record<string, string>;
}

/** The folder of the Tenon that is running. */
export const PACKAGE_ROOT = resolve(import.meta.dirname, '../../..');

export function readManifest(): Manifest {
  return JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')) as Manifest;
}
