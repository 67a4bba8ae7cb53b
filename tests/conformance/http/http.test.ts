import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runProgram } from './run-program.ts';

test.for(readdirSync(new URL('programs', import.meta.url)))(
  '%s prints the same on Tenon as on NestJS',
  async (name) => {
    const [nest, tenon] = await Promise.all([runProgram(name, 'nest'), runProgram(name, 'tenon')]);
    expect(nest).not.toBe('');
    expect(tenon).toBe(nest);
  },
);
