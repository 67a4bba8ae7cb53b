import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { findChromiumForTests } from './tests/browser/support/browsers.ts';
import { leanArguments } from './tests/browser/support/lean-chromium.ts';
import { SITE } from './tests/browser/support/site.ts';

export default defineConfig({
  testDir: 'tests/browser',
  testMatch: '*.spec.ts',
  outputDir: process.env.TEST_RESULTS ?? 'test-results',
  globalSetup: './tests/browser/support/global-setup.ts',
  forbidOnly: Boolean(process.env.CI),
  // One test alone leaves part of two cores idle, and all of them while it waits for a time limit.
  workers: Math.min(availableParallelism(), 4),
  // Long enough for a page to start its compiler while the test beside it spins endless loops.
  timeout: 150_000,
  expect: { timeout: 45_000 },
  reporter: 'list',
  use: {
    baseURL: SITE.url,
    // A service worker would hide requests from `page.route`. Tests of offline use allow it.
    serviceWorkers: 'block',
    launchOptions: { executablePath: findChromiumForTests(), args: leanArguments() },
  },
});
