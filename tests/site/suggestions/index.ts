import { readExample } from '../../../site/lib/examples.ts';
import { DYNAMIC_WIRING } from './dynamic-wiring.ts';
import { FOUNDATIONS } from './foundations.ts';
import { HTTP } from './http.ts';
import { IN_PRACTICE } from './in-practice.ts';
import { RECIPES } from './recipes.ts';

/**
 * The edits that the pages suggest. A row has the example, what it then prints or throws, the replacements, and
 * their file if it is not main.ts. A replacement may name a file of its own.
 */
export const SUGGESTIONS = [...FOUNDATIONS, ...DYNAMIC_WIRING, ...HTTP, ...IN_PRACTICE, ...RECIPES];

/** The files that a row changes, as it leaves them. */
export function editedFiles([id, , edits, usualFile = 'main.ts']) {
  const { files } = readExample(id);
  const edited = {};
  for (const [from, to, file = usualFile] of edits) {
    const before = edited[file] ?? files[file];
    edited[file] = before.replace(from, to);
    if (edited[file] === before) throw new Error(`${id}/${file} no longer holds ${from}.`);
  }
  return edited;
}
