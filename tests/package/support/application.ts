import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { writeFiles } from './folders.ts';
import { ROOT, startServer, succeed } from './processes.ts';

export const COMPILER_OPTIONS = {
  target: 'ES2022',
  lib: ['ES2022'],
  types: ['node'],
  typeRoots: [join(ROOT, 'node_modules/@types')],
  strict: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  rootDir: 'src',
  outDir: 'dist',
};

/** Puts the sample application in a folder, and compiles it. Tenon's own declarations are checked too. */
export async function compileApplication(cwd: string, tsc: string, type: string, options: object = {}) {
  cpSync(join(import.meta.dirname, '../fixtures/app'), join(cwd, 'src'), { recursive: true });
  writeFiles(cwd, {
    'package.json': { type },
    'tsconfig.json': { compilerOptions: { ...COMPILER_OPTIONS, module: 'NodeNext', ...options } },
  });
  await succeed([process.execPath, tsc], { cwd });
}

export async function expectApplicationToAnswer(cwd: string, command: string[]) {
  await using server = await startServer([...command, 'dist/main.js'], { cwd, env: { SHOP: 'Joinery' } });
  const response = await fetch(`${server.url}prices/7`);
  expect(await response.json()).toEqual({ shop: 'Joinery', id: 7, price: 21 });
}
