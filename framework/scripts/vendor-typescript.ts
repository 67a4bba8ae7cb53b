import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const TYPESCRIPT = 'node_modules/typescript';

/** The compiler is CommonJS, and expects these names. */
const PRELUDE = `import { createRequire } from 'node:module';
const require = createRequire(import.meta.url), __filename = import.meta.filename, __dirname = import.meta.dirname;`;

/** Gives the command line its own compiler, at a sixth of the size of the `typescript` package. */
export async function vendorTypeScript(cli: string): Promise<void> {
  const file = join(cli, 'typescript.js');
  await build({
    entryPoints: [file],
    outfile: file,
    allowOverwrite: true,
    banner: { js: PRELUDE },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    external: ['source-map-support'],
    logLevel: 'warning',
  });
  copyFileSync(join(TYPESCRIPT, 'lib/lib.es5.d.ts'), join(cli, 'lib.es5.d.ts'));
  copyFileSync(join(TYPESCRIPT, 'LICENSE.txt'), join(cli, 'typescript.LICENSE'));
}
