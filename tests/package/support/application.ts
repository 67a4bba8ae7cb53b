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

/**
 * Compiles the sample application in a folder, once for each package type, into `dist/<type>`. Tenon's own
 * declarations are checked too. It is one program, so that they and Node's are checked only once.
 */
export async function compileApplication(cwd: string, tsc: string, types: string[], options: object = {}) {
  for (const type of types) {
    cpSync(join(import.meta.dirname, '../fixtures/app'), join(cwd, 'src', type), { recursive: true });
    writeFiles(cwd, { [`src/${type}/package.json`]: { type }, [`dist/${type}/package.json`]: { type } });
  }
  const compilerOptions = { ...COMPILER_OPTIONS, module: 'NodeNext', skipDefaultLibCheck: true, ...options };
  writeFiles(cwd, { 'tsconfig.json': { compilerOptions } });
  await succeed([process.execPath, tsc], { cwd });
}

export async function expectApplicationToAnswer(cwd: string, type: string, command: string[]) {
  const env = { SHOP: 'Joinery' };
  await using server = await startServer([...command, `dist/${type}/main.js`], { cwd, env });
  const response = await fetch(`${server.url}prices/7`);
  expect(await response.json()).toEqual({ shop: 'Joinery', id: 7, price: 21 });
}
