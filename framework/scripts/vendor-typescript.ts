import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'esbuild';

const TYPESCRIPT = 'node_modules/typescript';

/** Takes the place of cli/typescript.js. Loading the compiler is slow, and a check often needs it on one thread only. */
const ON_FIRST_USE = `import { createRequire } from 'node:module';
let compiler;
export default new Proxy({}, {
  get: (_, name) => (compiler ??= createRequire(import.meta.url)('./typescript.cjs'))[name],
});
`;

/** Gives the command line its own compiler, at a sixth of the size of the `typescript` package. */
export async function vendorTypeScript(cli: string): Promise<void> {
  // It stays CommonJS: bundled into an ES module, it takes twice as long to load.
  const source = readFileSync(join(TYPESCRIPT, 'lib/typescript.js'));
  const { code } = await transform(source, { minify: true, target: 'node20.19' });
  writeFileSync(join(cli, 'typescript.cjs'), code);
  writeFileSync(join(cli, 'typescript.js'), ON_FIRST_USE);
  copyFileSync(join(TYPESCRIPT, 'lib/lib.es5.d.ts'), join(cli, 'lib.es5.d.ts'));
  copyFileSync(join(TYPESCRIPT, 'LICENSE.txt'), join(cli, 'typescript.LICENSE'));
}
