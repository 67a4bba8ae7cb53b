import { readdirSync } from 'node:fs';
import { join, relative, sep } from 'node:path';

/** Every file under a folder, as a path from that folder with forward slashes. */
export function pathsUnder(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
    .sort();
}

/** Every file under these folders, each path starting with its folder. */
export function filesUnder(...folders: string[]): string[] {
  return folders.flatMap((folder) => pathsUnder(folder).map((path) => join(folder, path)));
}
