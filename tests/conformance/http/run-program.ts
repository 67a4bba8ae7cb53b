import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { build, type Plugin } from 'esbuild';
import ts from 'typescript';

const root = fileURLToPath(new URL('../../../', import.meta.url));

/** esbuild emits no decorator metadata, so TypeScript compiles the programs. */
const withMetadata: Plugin = {
  name: 'decorator-metadata',
  setup(bundler) {
    const compilerOptions = {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
    };
    bundler.onLoad({ filter: /[/\\]programs[/\\]/ }, async ({ path }) => ({
      contents: ts.transpileModule(await readFile(path, 'utf8'), { compilerOptions }).outputText,
    }));
  },
};

const nestIsTenon: Plugin = {
  name: 'nest-is-tenon',
  setup(bundler) {
    bundler.onResolve({ filter: /^@nestjs\// }, () => ({ path: `${root}framework/src/nest/index.ts` }));
    // `packages: 'external'` would leave this one for Node, which would look for the built library.
    bundler.onResolve({ filter: /^#server$/ }, () => ({ path: `${root}framework/src/http/server/node.ts` }));
  },
};

/** Runs a program in a process of its own, and gives all that it printed. */
export async function runProgram(name: string, framework: 'nest' | 'tenon'): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [`${root}tests/conformance/http/programs/${name}`],
    plugins: framework === 'tenon' ? [withMetadata, nestIsTenon] : [withMetadata],
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    keepNames: true,
    tsconfigRaw: {},
    write: false,
  });
  const child = spawn(process.execPath, ['--input-type=module'], {
    cwd: root,
    timeout: 40_000,
    env: { ...process.env, NO_COLOR: '1' },
  });
  child.stdin.end(outputFiles[0]!.text);
  const [output, errors, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  if (code !== 0) throw new Error(`${name} failed on ${framework}:\n${output}${errors}`);
  return output;
}
