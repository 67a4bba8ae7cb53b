import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = fileURLToPath(new URL('framework/src', import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^tenon$/, replacement: `${source}/index.ts` },
      { find: /^tenon\/(\w+)$/, replacement: `${source}/$1/index.ts` },
    ],
  },
  test: {
    include: ['tests/**/*.test.ts'],
    exclude: ['**/fixtures/**', '**/node_modules/**'],
    // Leak tests collect garbage on demand.
    execArgv: ['--expose-gc'],
    testTimeout: 60_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
  },
});
