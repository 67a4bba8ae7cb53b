import type { Files } from '../project/files.ts';
import { remember } from '../run/download.ts';
import { bundleFramework, type FrameworkPart } from './bundle-framework.ts';
import type { Esbuild } from './bundle-script.ts';
import type { FrameworkSource, ModuleOutline, PackageBundle, PackageName } from './libraries.ts';
import { preloadsEnvFile } from './options.ts';
import type { Script } from './protocol.ts';

/** What one project may import. */
export interface Libraries {
  outlines: Record<string, ModuleOutline>;
  frameworkEntries: string[];
  /** Still being bundled, the first time, while TypeScript emits the project. */
  scripts: Promise<Script[]>;
}

/** Told from the text alone, so that loading can start before parsing. A needless match costs only time. */
function findNeeds(files: Files): { part: FrameworkPart; packages: PackageName[] } {
  const text = Object.values(files).join('\n');
  const usesNest = /['"`](@nestjs\/|tenon\/nest)/.test(text);
  const packages: PackageName[] = [];
  // `next.handle()` gives an interceptor an Observable even if it imports nothing from rxjs.
  if (/['"`]rxjs/.test(text) || (usesNest && /intercept/i.test(text))) packages.push('rxjs');
  if (/['"`]zod/.test(text)) packages.push('zod');
  const needsWhole = usesNest || /['"`]tenon\//.test(text) || preloadsEnvFile(files);
  return { part: needsWhole ? 'whole' : 'core', packages };
}

/** Fetches and bundles each library when a project first needs it, and keeps it for every later project. */
export class LibraryStore {
  readonly #source: () => Promise<FrameworkSource>;
  readonly #package: (name: PackageName) => Promise<PackageBundle>;
  readonly #framework: (part: FrameworkPart) => Promise<Script>;

  constructor(esbuild: Promise<Esbuild>, readJson: <T>(name: string) => Promise<T>) {
    this.#source = remember(() => readJson('framework.json'));
    this.#package = remember((name: PackageName) => readJson(`${name}.json`));
    this.#framework = remember(async (part: FrameworkPart) =>
      bundleFramework(await esbuild, await this.#source(), part),
    );
  }

  async load(files: Files): Promise<Libraries> {
    const needs = findNeeds(files);
    const [source, ...packages] = await Promise.all([this.#source(), ...needs.packages.map(this.#package)]);
    const scripts = this.#framework(needs.part).then((framework) => [
      framework,
      ...packages.map(({ code }, index) => ({ name: needs.packages[index]!, code })),
    ]);
    // A project with a syntax error never asks for them.
    scripts.catch(() => {});
    return {
      outlines: Object.assign(
        // The framework loads reflect-metadata itself.
        { 'reflect-metadata': { values: [], declarations: 'export {};' } },
        source.outlines,
        ...packages.map((bundle) => bundle.outlines),
      ),
      frameworkEntries: Object.keys(source.entries),
      scripts,
    };
  }
}
