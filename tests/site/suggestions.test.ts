// The pages say what happens when the reader tries an edit. This makes those edits, and holds them to it.
import { afterAll, expect, test } from 'vitest';
import { NodeRunner, sourcesOf } from '../../site/lib/node-runner/runner.ts';
import { editedFiles, SUGGESTIONS } from './suggestions/index.ts';

const runner = new NodeRunner(SUGGESTIONS.flatMap(([id]) => sourcesOf(id)));
afterAll(() => runner[Symbol.dispose]());

test.concurrent.for(SUGGESTIONS)('%s, once edited, gives %s', async (suggestion) => {
  const [id, promised] = suggestion;
  const { output, error = '' } = await runner.run(id, { extraFiles: editedFiles(suggestion) });
  expect(output + error).toMatch(promised);
});
