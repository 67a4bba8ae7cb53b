import { cleanText } from '../project/decode.ts';
import type { Files } from '../project/files.ts';
import { LIMITS } from './limits.ts';
import type { RunProblem } from './types.ts';

const count = (amount: number): string => amount.toLocaleString('en');

/** Why this project cannot be run at all, found before anything is downloaded. */
export function checkProject(files: Files, entry: string): RunProblem | undefined {
  const entries = Object.entries(files);
  if (entries.length > LIMITS.files) {
    const message = `The project has ${count(entries.length)} files, and the limit is ${LIMITS.files}. Remove some.`;
    return { kind: 'limit', message };
  }
  const notText = entries.find(([, text]) => typeof text !== 'string');
  if (notText) return { kind: 'compile', message: `The content of ${notText[0]} must be a string.` };

  const size = entries.reduce((sum, [path, text]) => sum + path.length + text.length, 0);
  if (size > LIMITS.projectCharacters) {
    const limit = count(LIMITS.projectCharacters);
    return {
      kind: 'limit',
      message: `The project has ${count(size)} characters, and the limit is ${limit}. Make it smaller.`,
    };
  }
  if (!Object.hasOwn(files, entry)) {
    return {
      kind: 'compile',
      message: `A run starts from ${entry}, and the project has no such file. Add it.`,
    };
  }
  return undefined;
}

export function cleanFiles(files: Files): Files {
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [path, cleanText(text)]));
}
