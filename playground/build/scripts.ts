import { basename } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import type { BuiltPart } from './cache.ts';
import { ROOT } from './paths.ts';
import { splitTypeScript } from './split-typescript.ts';

/** For each script's name, its entry file: an absolute path, or one from the repository's root. */
export type Scripts = Record<string, string>;

export const BROWSER_BUILD = {
  absWorkingDir: ROOT,
  bundle: true,
  minify: true,
  target: 'es2022',
  write: false,
  metafile: true,
  logLevel: 'warning',
} as const satisfies BuildOptions;

/** `x.css?inline` imports a style sheet's text, and `x.css?url` the address of a copy beside the scripts. */
function assetImports(inputs: string[]): Plugin {
  async function bundleStyles(path: string): Promise<string> {
    const { outputFiles, metafile } = await build({
      ...BROWSER_BUILD,
      entryPoints: [path],
      loader: { '.ttf': 'dataurl', '.woff2': 'dataurl', '.svg': 'dataurl', '.png': 'dataurl' },
    });
    inputs.push(...Object.keys(metafile.inputs));
    return outputFiles.map((file) => file.text).join('');
  }

  return {
    name: 'asset-imports',
    setup(bundler) {
      bundler.onLoad({ filter: /\.css$/ }, async ({ path, suffix }) => {
        if (suffix === '?inline') return { contents: await bundleStyles(path), loader: 'text' };
        if (suffix === '?file') return { contents: await bundleStyles(path), loader: 'file' };
        if (suffix === '?url') {
          const contents = `import file from ${JSON.stringify(`${path}?file`)};
            export default new URL(file.replace('?file', ''), import.meta.url).href;`;
          return { contents, loader: 'js', resolveDir: ROOT };
        }
        // Monaco's modules import their own styles, which cannot reach into a shadow root that way.
        if (path.includes('monaco-editor')) return { contents: '', loader: 'empty' };
        return { errors: [{ text: `Import ${basename(path)} with ?inline or ?url.` }] };
      });
    },
  };
}

/** Bundles scripts, and what they import lazily, into files that lie side by side. */
export async function buildScripts(scripts: Scripts, format: 'esm' | 'iife'): Promise<BuiltPart> {
  const inputs: string[] = [];
  const { outputFiles, metafile } = await build({
    ...BROWSER_BUILD,
    entryPoints: Object.entries(scripts).map(([name, path]) => ({ in: path, out: basename(name, '.js') })),
    outdir: 'unwritten',
    format,
    splitting: format === 'esm',
    plugins: [assetImports(inputs), splitTypeScript()],
  });
  return {
    assets: Object.fromEntries(outputFiles.map((file) => [basename(file.path), file.contents])),
    inputs: [...inputs, ...Object.keys(metafile.inputs).map((path) => path.replace(/\?\w+$/, ''))],
  };
}
