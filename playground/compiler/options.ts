/** How an example is compiled, as in a `tsconfig.json`: in the browser, in the tests and in a download. */
export const EXAMPLE_COMPILER_OPTIONS = {
  target: 'ES2022',
  module: 'ESNext',
  moduleResolution: 'Bundler',
  strict: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  resolveJsonModule: true,
} as const;
