import { defineConfig } from '@playwright/test';
import { CHROMIUM_ARGUMENTS, findChromium } from './tests/browser/support/browsers.ts';
import { SITE } from './tests/browser/support/site.ts';

/** A test's page closes before optimizing esbuild's wasm pays off, and on two cores that doubles its first run. */
const NO_WASM_OPTIMIZING = '--js-flags=--liftoff-only';

export default defineConfig({
  testDir: 'tests/browser',
  testMatch: '*.spec.ts',
  outputDir: process.env.TEST_RESULTS ?? 'test-results',
  globalSetup: './tests/browser/support/global-setup.ts',
  forbidOnly: Boolean(process.env.CI),
  // A page compiles on one core and runs on another.
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    baseURL: SITE.url,
    // A service worker would hide requests from `page.route`. Tests of offline use allow it.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findChromium(), args: [...CHROMIUM_ARGUMENTS, NO_WASM_OPTIMIZING] },
  },
});
