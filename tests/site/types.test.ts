import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { EXAMPLES_ROOT } from '../../site/lib/examples.ts';
import { filesUnder } from '../../site/lib/files.ts';
import { typeErrors } from '../../site/lib/node-runner/compile.ts';

test('every example, exercise check and JSDoc sample type-checks', () => {
  const files = filesUnder(EXAMPLES_ROOT, resolve('tests/site/samples')).filter((file) =>
    file.endsWith('.ts'),
  );
  expect(files.length).toBeGreaterThan(0);
  expect(typeErrors(files)).toEqual([]);
});
