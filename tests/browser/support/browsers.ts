import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

/** Keeps Chromium from calling home while the tests run. */
export const CHROMIUM_ARGUMENTS = ['--disable-quic', '--disable-background-networking', '--disable-gpu'];

function find(setting: string, commands: string[], places: string[]): string | undefined {
  const chosen = process.env[setting];
  if (chosen) {
    if (!existsSync(chosen)) throw new Error(`${setting} is ${chosen}, which does not exist.`);
    return chosen;
  }
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  return [...onPath, ...places].find((path) => existsSync(path));
}

/** Looks in `CHROMIUM_PATH`, on `PATH`, then among Playwright's browsers. */
export function findChromium(): string | undefined {
  return find(
    'CHROMIUM_PATH',
    ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
    [chromium.executablePath(), '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'],
  );
}

/** Chromium without its windows, in which the tests take a third less time. `CHROMIUM_PATH` comes first here too. */
export function findHeadlessShell(): string | undefined {
  return find('CHROMIUM_PATH', ['chromium-headless-shell'], []);
}

export function findChromiumForTests(): string | undefined {
  return findHeadlessShell() ?? findChromium();
}

/** Looks in `FIREFOX_PATH`, on `PATH`, then where Firefox installs itself. */
export function findFirefox(): string | undefined {
  return find(
    'FIREFOX_PATH',
    ['firefox-esr', 'firefox'],
    ['/Applications/Firefox.app/Contents/MacOS/firefox', 'C:\\Program Files\\Mozilla Firefox\\firefox.exe'],
  );
}
