import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { EXAMPLES_ROOT, listExampleIds, readExample } from '../../site/lib/examples.ts';
import { listExerciseIds, readCheck } from '../../site/lib/exercises.ts';
import { NodeRunner, sourcesOf } from '../../site/lib/node-runner/runner.ts';
import { readVerdict } from '../../site/lib/verdict.ts';
import { expectReleased } from './released.ts';

const examples = listExampleIds();
const exercises = listExerciseIds();
const runner = new NodeRunner(examples.flatMap(sourcesOf));

afterAll(() => runner[Symbol.dispose]());

test('every example that a link may name is still there', () => {
  expectReleased('released-examples.txt', examples);
});

test.concurrent.for(examples)('%s prints its output.txt on Node', async (id) => {
  const { output: recorded, fails } = readExample(id);
  expect(existsSync(join(EXAMPLES_ROOT, id, 'output.txt')), 'output.txt exists').toBe(true);

  const { output, error } = await runner.run(id);
  expect(error).toEqual(fails === undefined ? undefined : expect.stringContaining(fails));
  expect(output).toBe(recorded);
});

test.concurrent.for([
  ['process.exit(3)', 'Exit code 3.'],
  ["process.kill(process.pid, 'SIGKILL')", 'Ended by SIGKILL.'],
  ['throw JSON.stringify(process.env)', '{}'],
])('the runner reports %s as %s', async ([code, reported]) => {
  const { error } = await runner.run('home/shop', { extraFiles: { 'main.ts': code } });
  expect(error).toBe(reported);
});

describe.for(exercises)('the exercise %s', (id) => {
  async function check(attempt) {
    const { output, error } = await runner.run(`${id}/${attempt}`, readCheck(id));
    expect(error).toBeUndefined();
    return readVerdict(output);
  }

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
