import { basename } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { programsIn, runPrograms } from '../harness/run-programs.ts';

const programs = programsIn('http/programs');
let nest: Map<string, string>;
let tenon: Map<string, string>;

beforeAll(async () => {
  [nest, tenon] = await Promise.all([runPrograms(programs, 'nest'), runPrograms(programs, 'tenon')]);
});

test.for(programs.map((file) => ({ file, name: basename(file) })))(
  '$name prints the same on Tenon as on NestJS',
  ({ file }) => {
    expect(nest.get(file)).not.toMatch(/^$|The process ended/);
    expect(tenon.get(file)).toBe(nest.get(file));
  },
);
