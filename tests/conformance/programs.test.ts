import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { programsIn, runPrograms, type Framework } from './harness/run-programs.ts';

const core = programsIn('programs/core');
const config = programsIn('programs/config');
/** These change the whole process: its logger or context strategy, or by ending it. */
const alone = programsIn('programs/own-process');
const same = programsIn('cases/same-as-nest');
const better = programsIn('cases/better-than-nest');

async function runAll(framework: Framework, groups: string[][]) {
  const outputs = new Map<string, string>();
  for (const group of groups) for (const entry of await runPrograms(group, framework)) outputs.set(...entry);
  return outputs;
}

let nest: Map<string, string>;
let tenon: Map<string, string>;
let ownConfig: Map<string, string>;

beforeAll(async () => {
  const groups = [[...same, ...core], config, ...alone.map((file) => [file])];
  [nest, tenon, ownConfig] = await Promise.all([
    runAll('nest', groups),
    runAll('tenon', [...groups, better]),
    runAll('tenon-config', [config]),
  ]);
});

const named = (files: string[]) => files.map((file) => [basename(file), file] as const);
const linesOf = (output: string | undefined, differing: boolean) =>
  output!.split('\n').filter((line) => line.startsWith('≠') === differing);
const recorded = (file: string) => readFileSync(file.replace(/\.ts$/, '.out'), 'utf8');

describe('Tenon prints what NestJS prints', () => {
  test.for(named([...core, ...config, ...alone]))('%s', ([name, file]) => {
    expect(nest.get(file)).not.toMatch(/^$|SCENARIO FAILED/);
    expect(nest.get(file)!.includes('The process ended')).toBe(name.startsWith('signal'));
    expect(linesOf(tenon.get(file), false)).toEqual(linesOf(nest.get(file), false));
  });

  test.for(named(config))('%s, with tenon/config in place of @nestjs/config', ([, file]) => {
    expect(ownConfig.get(file)).toBe(nest.get(file));
  });

  test.for(named(same))('%s, as recorded', ([, file]) => {
    expect([tenon.get(file), nest.get(file)]).toEqual([recorded(file), recorded(file)]);
  });
});

describe('Tenon departs from NestJS', () => {
  test.for(named(better))('%s', ([, file]) => {
    expect(tenon.get(file)).toBe(recorded(file));
  });

  test('only as differences.txt says', async () => {
    const entries = [...core, ...alone].flatMap((file) =>
      linesOf(nest.get(file), true).map((line, index) => {
        const ours = linesOf(tenon.get(file), true)[index] ?? '';
        expect.soft(ours, 'This is no longer a difference').not.toBe(line);
        const start = line.indexOf(': ') + 2;
        const name = line.slice(2, start - 2);
        return `${basename(file)}: ${name}\n  NestJS  ${line.slice(start)}\n  Tenon   ${ours.slice(start)}\n`;
      }),
    );
    await expect(entries.join('\n')).toMatchFileSnapshot('differences.txt');
  });
});
