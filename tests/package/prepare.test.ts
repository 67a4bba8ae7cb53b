// When npm builds. The real script runs in a small package whose build only leaves a mark.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makeFolder, readText } from './support/folders.ts';
import { ROOT, run, succeed } from './support/processes.ts';

const SCRIPT = 'framework/scripts/prepare.js';

function makeClone(files = {}) {
  const { prepare } = JSON.parse(readText(ROOT, 'package.json')).scripts;
  const scripts = { prepare, build: 'echo building && echo once >> built' };
  return makeFolder({
    'package.json': { name: 'sample', version: '1.0.0', type: 'module', scripts },
    [SCRIPT]: readText(ROOT, SCRIPT),
    ...files,
  });
}

test('an install in a clone builds nothing', async () => {
  const cwd = makeClone({ 'node_modules/.keep': '' });
  await succeed(['npm', 'install'], { cwd });
  await succeed(['npm', 'ci'], { cwd });
  expect(existsSync(join(cwd, 'built'))).toBe(false);
});

test("npm pack builds once, and prints only the tarball's name", async () => {
  const cwd = makeClone({ 'node_modules/.keep': '' });
  expect(await succeed(['npm', 'pack', '--silent'], { cwd })).toBe('sample-1.0.0.tgz\n');
  expect(readText(cwd, 'built')).toBe('once\n');
});

test('npm pack before an install says what to do', async () => {
  const { code, stderr } = await run(['npm', 'pack'], { cwd: makeClone() });
  expect(code).toBe(1);
  expect(stderr).toContain('Run `npm ci`');
});
