// Finds the browsers that the tests need, and installs those that are missing.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { findChromium, findFirefox } from './browsers.ts';

function run(command: string, ...args: string[]): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, args, { stdio: 'inherit', env, timeout: 600_000 }).status === 0;
}

function installWithApt(name: string): void {
  if (process.getuid?.() !== 0) return;
  if (run('apt-get', 'update', '-qq')) run('apt-get', 'install', '-qq', '--no-install-recommends', name);
}

if (!findChromium()) installWithApt('chromium');
if (!findChromium()) {
  run(
    process.execPath,
    createRequire(import.meta.url).resolve('@playwright/test/cli'),
    'install',
    'chromium',
  );
}
// Playwright's own Firefox is a patched build that only Playwright drives, so it is of no use here.
if (!findFirefox()) installWithApt('firefox-esr');

const [chromium, firefox] = [findChromium(), findFirefox()];
console.log(`Chromium: ${chromium ?? 'not found. Install it, or set CHROMIUM_PATH to its executable.'}`);
console.log(`Firefox: ${firefox ?? 'not found, so its tests are skipped. Install it, or set FIREFOX_PATH.'}`);
if (!chromium) process.exitCode = 1;
