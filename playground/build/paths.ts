import { readdirSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';

/** The repository's folder. */
export const ROOT: string = resolve(import.meta.dirname, '../..');

export function withSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}

/** The paths under a folder, relative to it, that match. */
export function findFiles(folder: string, pattern: RegExp): string[] {
  return readdirSync(resolve(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .map(withSlashes)
    .filter((path) => pattern.test(path))
    .sort();
}

export function packageFolder(name: string): string {
  return join(ROOT, 'node_modules', name);
}
