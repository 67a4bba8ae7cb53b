import { ENTRY_FILE, type Files } from './files.ts';

const MAX_PATH_LENGTH = 200;
const RELATIVE_IMPORT = /(\b(?:from|import)\s*\(?\s*)(['"])(\.\.?(?:\/[^'"\n]*)?)\2/g;

/** Whether `path` is the file or folder `target`, or lies inside it. */
export function isWithin(path: string, target: string): boolean {
  return path === target || path.startsWith(`${target}/`);
}

/** Turns a name that a reader typed into a path, or says what is wrong with it. */
export function parsePath(input: string): string {
  const path = input
    .trim()
    .replaceAll('\\', '/')
    .replace(/^\.?\/|\/$/g, '');
  if (path === '') throw new Error('Type a name, such as users/users.service.ts.');
  if (path.length > MAX_PATH_LENGTH) throw new Error(`Use at most ${MAX_PATH_LENGTH} characters.`);
  if (/[<>:"|?*\p{Cc}]/u.test(path)) throw new Error('A name cannot hold any of < > : " | ? *');
  const parts = path.split('/');
  if (parts.some((part) => /^\.{0,2}$/.test(part.trim()))) {
    throw new Error('Write the path from the top of the project, with no "..", "." or empty part.');
  }
  if (parts[0] === 'tenon' || parts[0] === 'node_modules') {
    throw new Error(`The folder ${parts[0]} is kept for libraries. Choose another name.`);
  }
  return path;
}

/** Ignores case, as the disks that a download is unpacked on often do. */
export function assertFree(files: Files, path: string): void {
  const wanted = path.toLowerCase();
  for (const existing of Object.keys(files)) {
    const taken = existing.toLowerCase();
    if (isWithin(taken, wanted)) throw new Error(`${path} already exists. Choose another name.`);
    if (isWithin(wanted, taken)) throw new Error(`${existing} is a file, so it cannot hold others.`);
  }
}

/** Removes a file, or a folder with all that it holds. */
export function removePath(files: Files, target: string): Files {
  if (target === ENTRY_FILE) throw new Error(`A run starts from ${ENTRY_FILE}, so it has to stay.`);
  return Object.fromEntries(Object.entries(files).filter(([path]) => !isWithin(path, target)));
}

export function movedPath(path: string, from: string, to: string): string {
  return isWithin(path, from) ? to + path.slice(from.length) : path;
}

/** Renames a file or a folder, and mends the imports that the move would break. */
export function renamePath(files: Files, from: string, to: string): Files {
  assertFree(removePath(files, from), to);
  const mend = (importer: string, specifier: string): string => {
    const written = resolveFrom(importer, specifier);
    const stem = written.replace(/\.js$/, '');
    const target = [written, `${stem}.ts`, `${written}/index.ts`].find((path) => Object.hasOwn(files, path));
    if (!target) return specifier;
    const [newImporter, newTarget] = [movedPath(importer, from, to), movedPath(target, from, to)];
    if (newImporter === importer && newTarget === target) return specifier;
    const relative = relativeFrom(newImporter, newTarget);
    if (target === written) return relative;
    return stem === written ? relative.replace(/(\/index)?\.ts$/, '') : relative.replace(/\.ts$/, '.js');
  };
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [
      movedPath(path, from, to),
      text.replace(RELATIVE_IMPORT, (_, keyword: string, quote: string, specifier: string) => {
        return keyword + quote + mend(path, specifier) + quote;
      }),
    ]),
  );
}

function resolveFrom(importer: string, specifier: string): string {
  const parts = importer.split('/').slice(0, -1);
  for (const part of specifier.split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

function relativeFrom(importer: string, target: string): string {
  const folders = importer.split('/').slice(0, -1);
  const parts = target.split('/');
  while (folders.length > 0 && folders[0] === parts[0]) {
    folders.shift();
    parts.shift();
  }
  return ('../'.repeat(folders.length) || './') + parts.join('/');
}
