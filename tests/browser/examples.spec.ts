import { expect } from '@playwright/test';
import { listExampleIds, readExample } from '../../site/lib/examples.ts';
import { listExerciseIds, readCheck } from '../../site/lib/exercises.ts';
import { readVerdict } from '../../site/lib/verdict.ts';
import { test } from './support/engine.ts';

// One test for them all: a failed test would cost the next its warm page.
test('every example prints its output.txt in the browser', async ({ run }) => {
  test.slow();
  const ids = listExampleIds();
  expect(ids.length).toBeGreaterThan(0);
  for (const id of ids) {
    const { files, output, fails } = readExample(id);
    const { status, events, problems } = await run(files);
    const printed = events.map((event) => (event.type === 'console' ? `${event.text}\n` : '')).join('');
    expect.soft({ printed, status, errors: problems.map(({ message }) => message) }, id).toEqual({
      printed: output,
      status: fails === undefined ? 'ok' : 'error',
      errors: fails === undefined ? [] : [expect.stringContaining(fails)],
    });
  }
});

test("every exercise's check fails its starter and passes its solution", async ({ run }) => {
  for (const id of listExerciseIds()) {
    const { entry, extraFiles } = readCheck(id);
    for (const attempt of ['starter', 'solution']) {
      const { output } = await run({ ...readExample(`${id}/${attempt}`).files, ...extraFiles }, { entry });
      expect.soft(readVerdict(output).solved, `${id}/${attempt}\n${output}`).toBe(attempt === 'solution');
    }
  }
});
