import { LIMITS } from '../run/limits.ts';
import { decodeText } from './decode.ts';
import { assertFree, parsePath } from './file-operations.ts';
import type { Files } from './files.ts';

/** No encoding takes more for a character, even with a CR before each line end. */
const MAX_BYTES_PER_CHARACTER = 4;

export interface IncomingFile {
  path: string;
  content: Blob;
}

export interface Imported {
  files: Files;
  added: string[];
  /** Why each of the other files was left out. */
  refusals: string[];
}

function assertWithin(count: number, characters: number): void {
  if (count > LIMITS.files) throw new Error(`A project can hold at most ${LIMITS.files} files.`);
  if (characters > LIMITS.projectCharacters) {
    const most = LIMITS.projectCharacters.toLocaleString('en');
    throw new Error(`A project can hold at most ${most} characters.`);
  }
}

export function assertWithinLimits(files: Files): void {
  const texts = Object.values(files);
  assertWithin(texts.length, sum(texts.map((text) => text.length)));
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/** Adds files from the reader's disk. Too much is refused as a whole, before any of it is read. */
export async function importFiles(current: () => Files, incoming: IncomingFile[]): Promise<Imported> {
  assertWithin(incoming.length, sum(incoming.map(({ content }) => content.size)) / MAX_BYTES_PER_CHARACTER);
  const buffers = await Promise.all(incoming.map(({ content }) => content.arrayBuffer()));
  const result: Imported = { files: current(), added: [], refusals: [] };
  for (const [index, file] of incoming.entries()) {
    try {
      const path = parsePath(file.path);
      if (!Object.hasOwn(result.files, path)) assertFree(result.files, path);
      result.files = { ...result.files, [path]: decodeText(new Uint8Array(buffers[index]!), path) };
      result.added.push(path);
    } catch (error) {
      result.refusals.push((error as Error).message);
    }
  }
  assertWithinLimits(result.files);
  return result;
}
