import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { open, readFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';
import { ENTRY_FILE } from '../../../playground/project/files.ts';
import { EXAMPLES_ROOT, readExample } from '../examples.ts';
import { compile, type Compilation } from './compile.ts';
import type { Report } from './preload.ts';

const FRAMEWORK = resolve('framework/src');
const TIME_LIMIT_MS = 30_000;

export interface NodeRun extends Report {
  /** Standard output and standard error, in the order written. */
  output: string;
}

export interface RunOptions {
  /** The file to start from, in place of the example's `main.ts`. */
  entry?: string;
  /** Changes the path of an import before it is resolved. */
  redirect?: (path: string) => string;
}

/** The TypeScript files of an example, as absolute paths. */
export function sourcesOf(id: string): string[] {
  return Object.keys(readExample(id).files)
    .filter((path) => path.endsWith('.ts'))
    .map((path) => join(EXAMPLES_ROOT, id, path));
}

/** Type-checks examples and runs each in a Node process of its own, against the framework's source. */
export class NodeRunner implements Disposable {
  readonly #compilation: Compilation;
  readonly #folder: string;
  #framework?: Promise<unknown>;

  constructor(files: string[]) {
    this.#compilation = compile(files);
    // Inside the repository, so that the bundles find its node_modules.
    mkdirSync('.cache', { recursive: true });
    this.#folder = mkdtempSync(resolve('.cache/examples-'));
  }

  typeErrors(files: string[]): string[] {
    return this.#compilation.typeErrors(files);
  }

  async run(id: string, { entry, redirect }: RunOptions = {}): Promise<NodeRun> {
    await (this.#framework ??= this.#bundleFramework());
    const outfile = join(mkdtempSync(join(this.#folder, 'run-')), 'main.mjs');
    await build({
      entryPoints: [entry ?? join(EXAMPLES_ROOT, id, ENTRY_FILE)],
      outfile,
      bundle: true,
      format: 'esm',
      platform: 'node',
      packages: 'external',
      keepNames: true,
      logLevel: 'silent',
      plugins: [this.#examplePlugin(redirect)],
    });
    return this.#execute(outfile, join(EXAMPLES_ROOT, id));
  }

  [Symbol.dispose](): void {
    rmSync(this.#folder, { recursive: true, force: true });
  }

  #urlOf(name: string): string {
    return pathToFileURL(join(this.#folder, `${name}.mjs`)).href;
  }

  #bundleFramework(): Promise<unknown> {
    const entries = ['', 'http', 'config', 'testing', 'nest'].map((name) => ({
      in: join(FRAMEWORK, name, 'index.ts'),
      out: `tenon/${name || 'index'}`,
    }));
    return build({
      entryPoints: [
        ...entries.filter((e) => existsSync(e.in)),
        { in: resolve('site/lib/node-runner/preload.ts'), out: 'preload' },
      ],
      outdir: this.#folder,
      outExtension: { '.js': '.mjs' },
      tsconfig: 'tsconfig.base.json',
      bundle: true,
      splitting: true,
      format: 'esm',
      platform: 'node',
      external: ['rxjs', '#server'],
      keepNames: true,
      logLevel: 'silent',
    });
  }

  #examplePlugin(redirect?: (path: string) => string): Plugin {
    return {
      name: 'example',
      setup: (bundler) => {
        bundler.onResolve({ filter: /^(tenon(\/|$)|@nestjs\/)/ }, ({ path }) => {
          const name = path.startsWith('@nestjs/') ? 'nest' : (path.split('/')[1] ?? 'index');
          return { path: this.#urlOf(`tenon/${name}`), external: true };
        });
        bundler.onResolve({ filter: /^\./ }, ({ path, kind, resolveDir }) => {
          const target = redirect?.(path) ?? path;
          return target === path ? undefined : bundler.resolve(target, { kind, resolveDir });
        });
        // esbuild emits no decorator metadata, so it is given TypeScript's output.
        bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
          contents: this.#compilation.emit(path),
          loader: 'js',
        }));
      },
    };
  }

  async #execute(script: string, cwd: string): Promise<NodeRun> {
    const outputFile = join(dirname(script), 'output.txt');
    const reportFile = join(dirname(script), 'report.json');
    const [outputHandle, reportHandle] = await Promise.all([open(outputFile, 'w'), open(reportFile, 'w')]);
    // One file for both streams keeps their order. The environment is empty, as the playground's is.
    const child = spawn(process.execPath, ['--import', this.#urlOf('preload'), script], {
      cwd,
      env: {},
      stdio: ['ignore', outputHandle.fd, outputHandle.fd, reportHandle.fd],
      timeout: TIME_LIMIT_MS,
      killSignal: 'SIGKILL',
    });
    const [code] = await once(child, 'exit').finally(() =>
      Promise.all([outputHandle.close(), reportHandle.close()]),
    );
    const report = JSON.parse((await readFile(reportFile, 'utf8')) || '{}') as Report;
    if (code !== 0)
      report.error ??= code === null ? `Still running after ${TIME_LIMIT_MS} ms.` : `Exit code ${code}.`;
    return { ...report, output: await readFile(outputFile, 'utf8') };
  }
}
