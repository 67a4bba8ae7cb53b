import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { EXAMPLES_ROOT, listExampleIds, readExample } from '../../site/lib/examples.ts';
import { CHECK_FILE, listExerciseIds, readCheck } from '../../site/lib/exercises.ts';
import { NodeRunner, sourcesOf } from '../../site/lib/node-runner/runner.ts';
import { readVerdict } from '../../site/lib/verdict.ts';

const examples = listExampleIds();
const exercises = listExerciseIds();
const checkOf = (id) => join(EXAMPLES_ROOT, id, CHECK_FILE);
const runner = new NodeRunner([...examples.flatMap(sourcesOf), ...exercises.map(checkOf)]);

afterAll(() => runner[Symbol.dispose]());

test.concurrent.for(examples)('%s type-checks and prints its output.txt on Node', async (id) => {
  const { output: recorded, fails } = readExample(id);
  expect(runner.typeErrors(sourcesOf(id))).toEqual([]);
  expect(existsSync(join(EXAMPLES_ROOT, id, 'output.txt')), 'output.txt exists').toBe(true);

  const { output, error } = await runner.run(id);
  expect(error).toEqual(fails === undefined ? undefined : expect.stringContaining(fails));
  expect(output).toBe(recorded);
});

describe.for(exercises)('the exercise %s', (id) => {
  async function check(attempt) {
    const { output, error } = await runner.run(`${id}/${attempt}`, readCheck(id));
    expect(error).toBeUndefined();
    return readVerdict(output);
  }

  test.concurrent('has a check that type-checks', () => {
    expect(runner.typeErrors([checkOf(id), join(EXAMPLES_ROOT, 'verify.ts')])).toEqual([]);
  });

  test.concurrent('is not solved by its starter', async () => {
    const { solved, checks } = await check('starter');
    expect(checks.map(({ passed }) => passed)).toContain(false);
    expect(solved).toBe(false);
  });

  test.concurrent('is solved by its solution', async () => {
    const { solved, checks } = await check('solution');
    expect(checks.filter(({ passed }) => !passed)).toEqual([]);
    expect(solved).toBe(true);
  });
});
