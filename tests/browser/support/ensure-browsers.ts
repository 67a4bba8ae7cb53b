// Finds the browsers that the tests need, and installs those that are missing.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { findChromiumForTests, findFirefox, findHeadlessShell } from './browsers.ts';

const TIMEOUT = 600_000;
const BY_HAND = 'On Debian: sudo apt-get install chromium-headless-shell firefox-esr';

function run(command: string, ...args: string[]): void {
  console.log(`> ${command} ${args.join(' ')}`);
  spawnSync(command, args, { stdio: 'inherit', timeout: TIMEOUT });
}

/** Only root and CI change the system: on a contributor's own machine that is for them to decide. */
function installWithApt(names: string[]): void {
  const isRoot = process.getuid?.() === 0;
  if (names.length === 0 || !(isRoot || process.env.CI) || spawnSync('apt-get', ['--version']).error) return;
  // A machine that has just started may be updating itself, and so hold the lock.
  const apt = ['DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', '-o', 'DPkg::Lock::Timeout=120'];
  const aptGet = (...args: string[]): void =>
    isRoot ? run('env', ...apt, ...args) : run('sudo', '-n', 'env', ...apt, ...args);
  // This fails if any one source does, which need not be the source of the browsers.
  aptGet('update');
  // One at a time, since a distribution may have only one of them.
  for (const name of names) aptGet('install', '-y', '--no-install-recommends', name);
}

// Playwright's own Firefox is a patched build that only Playwright drives, so Firefox comes from apt alone.
installWithApt([
  ...(findHeadlessShell() ? [] : ['chromium-headless-shell']),
  ...(findFirefox() ? [] : ['firefox-esr']),
]);
if (!findChromiumForTests()) installWithApt(['chromium']);
if (!findChromiumForTests()) {
  const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli');
  run(process.execPath, playwright, 'install', '--no-shell', 'chromium');
}

function fail(message: string): never {
  console.error(`${message}\n${BY_HAND}. Or set CHROMIUM_PATH to a Chromium that works.`);
  process.exit(1);
}

const chromium = findChromiumForTests() ?? fail('Chromium was not found, and could not be installed.');
// A downloaded Chromium needs libraries that a bare Linux lacks.
if (process.platform === 'linux') {
  const { status, stderr, error } = spawnSync(chromium, ['--version'], {
    encoding: 'utf8',
    timeout: TIMEOUT,
  });
  if (status !== 0) fail(`${chromium} does not start: ${error?.message ?? stderr.trim()}`);
}
console.log(`Chromium: ${chromium}`);
console.log(
  `Firefox: ${findFirefox() ?? `not found, so its tests are skipped. ${BY_HAND}. Or set FIREFOX_PATH.`}`,
);
