// The settings and the command output that pages show, tried on the built package.
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const TENON = resolve('framework/dist/cli/bin.js');
const shown = (name: string) => readFileSync(`tests/site/samples/cli/${name}`, 'utf8');

/** A copy of a folder, with Tenon and Zod installed. */
function projectFrom(source: string) {
  const folder = mkdtempSync(join(tmpdir(), 'tenon-sample-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(source, folder, { recursive: true });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(resolve('.'), join(folder, 'node_modules/tenon'), 'junction');
  symlinkSync(resolve('node_modules/zod'), join(folder, 'node_modules/zod'), 'junction');
  return folder;
}

/** All that a script prints, whatever its exit code. */
const node = (cwd: string, ...args: string[]) =>
  new Promise<string>((done) => execFile(process.execPath, args, { cwd }, (_, out, err) => done(out + err)));

test("the library guide's package.json and tsconfig.json make a package that an application can use", async () => {
  const example = 'site/examples/configurable-library/rate-limit';
  const cwd = projectFrom('tests/site/samples/library');
  cpSync(`${example}/rate-limit`, join(cwd, 'src'), { recursive: true });
  // A package can import itself by name, which goes through its `exports`.
  const main = readFileSync(`${example}/main.ts`, 'utf8');
  writeFileSync(join(cwd, 'src/main.ts'), main.replace('./rate-limit/index.js', '@acme/rate-limit'));

  expect(await node(cwd, resolve('node_modules/typescript/bin/tsc'), '--skipLibCheck')).toBe('');
  expect(await node(cwd, 'dist/main.js')).toBe(readFileSync(`${example}/output.txt`, 'utf8'));
});

test('tenon check and tenon generate print what the page shows', async () => {
  const cwd = projectFrom('framework/templates/project');
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
  const module = join(cwd, 'src/app.module.ts');
  writeFileSync(module, readFileSync(module, 'utf8').replace('[AppService]', '[]'));
  expect(await node(cwd, TENON, 'check', 'src/main.ts')).toBe(shown('check.txt'));

  const resource = await node(cwd, TENON, 'generate', 'resource', 'orders');
  const service = await node(cwd, TENON, 'g', 'service', 'orders/pricing');
  expect(resource + service).toBe(shown('generate.txt'));
});
