import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

/** The path that leads from a folder to a file, with forward slashes on every system. */
export function pathFrom(folder: string, file: string): string {
  return relative(folder, file).replaceAll(sep, '/');
}

/** A path as messages show it. */
export function shown(path: string): string {
  return pathFrom('.', path) || '.';
}

export function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** The files at any depth of a folder, as sorted paths from it. */
export function listFiles(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => pathFrom(folder, join(entry.parentPath, entry.name)))
    .sort();
}

/** The folder, then each one above it. */
export function* upFrom(folder: string): Generator<string> {
  yield folder;
  if (dirname(folder) !== folder) yield* upFrom(dirname(folder));
}

/** The nearest file of this name, in the folder or above it. */
export function findUp(name: string, folder: string): string | undefined {
  return [...upFrom(folder)].map((above) => join(above, name)).find((path) => existsSync(path));
}
