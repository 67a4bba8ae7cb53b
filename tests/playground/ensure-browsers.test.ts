import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

/** Runs the script where the only commands are `env`, a `sudo` that needs no password, and these. */
function ensureWith(commands: Record<string, string>) {
  const bin = mkdtempSync(join(tmpdir(), 'tenon-bin-'));
  onTestFinished(() => rmSync(bin, { recursive: true }));
  symlinkSync('/usr/bin/env', join(bin, 'env'));
  for (const [name, script] of Object.entries({ sudo: 'shift; exec "$@"', ...commands })) {
    writeFileSync(join(bin, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  const env = { PATH: bin, CI: '1', PLAYWRIGHT_BROWSERS_PATH: bin };
  const script = 'tests/browser/support/ensure-browsers.ts';
  return { bin, ...spawnSync(process.execPath, [script], { env, encoding: 'utf8' }) };
}

test.runIf(process.platform === 'linux').for([
  ['chromium-headless-shell', ['chromium-headless-shell', 'firefox-esr']],
  ['chromium', ['chromium-headless-shell', 'firefox-esr', 'chromium']],
])('a bare Debian that offers %s gets it and Firefox, though one source is down', ([offered, asked]) => {
  const { bin, status, stdout } = ensureWith({
    'apt-get': `for last; do :; done
      case $last in --version) exit 0;; update) exit 100;; esac
      echo "$last" >> "$PATH/log"
      case $last in ${offered}|firefox-esr) /bin/ln -s /bin/true "$PATH/$last";; esac`,
  });
  expect(readFileSync(join(bin, 'log'), 'utf8').trim().split('\n')).toEqual(asked);
  expect(stdout).toContain(`Chromium: ${bin}/${offered}\nFirefox: ${bin}/firefox-esr`);
  expect(status).toBe(0);
});

test.runIf(process.platform === 'linux')('a Chromium that cannot start is reported, with the remedy', () => {
  const { status, stderr } = ensureWith({ chromium: 'echo "libnss3.so: not found" >&2; exit 127' });
  expect(stderr).toMatch(/does not start: libnss3.so: not found\n.*apt-get install chromium/);
  expect(status).toBe(1);
});
