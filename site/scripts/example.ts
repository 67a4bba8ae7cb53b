// Type-checks and runs examples on Node. With --record, what they print becomes their output.txt.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { EXAMPLES_ROOT, listExampleIds, readExample } from '../lib/examples.ts';
import { typeErrors } from '../lib/node-runner/compile.ts';
import { NodeRunner, sourcesOf } from '../lib/node-runner/runner.ts';

const USAGE = 'Usage: npm run example -- [--record] <example or folder under site/examples>...';

const { values, positionals } = parseArgs({
  options: { record: { type: 'boolean' } },
  allowPositionals: true,
});

function idsUnder(argument: string): string[] {
  const folder = argument.replace(/^site\/examples\//, '').replace(/\/?$/, '/');
  const ids = listExampleIds().filter((id) => `${id}/`.startsWith(folder));
  if (ids.length === 0) fail(`There is no example in site/examples/${folder}.`);
  return ids;
}

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

if (positionals.length === 0) fail(USAGE);
const ids = positionals.flatMap(idsUnder);
typeErrors(ids.flatMap(sourcesOf)).forEach(fail);
using runner = new NodeRunner(ids.flatMap(sourcesOf));

for (const id of ids) {
  const { fails, output: recorded } = readExample(id);
  const { output, error } = await runner.run(id);
  console.log(`── ${id}\n${output}${error ? `Uncaught ${error}\n` : ''}`);

  if (fails === undefined ? error : !error?.includes(fails)) {
    fail(`${id}: "fails" in example.json must be text from the uncaught error, or absent if there is none.`);
  } else if (values.record) {
    writeFileSync(join(EXAMPLES_ROOT, id, 'output.txt'), output);
  } else if (output !== recorded) {
    fail(`${id}: this differs from output.txt. If it is right, run again with --record.`);
  }
}
