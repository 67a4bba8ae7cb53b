import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import { packageFolder, withSlashes } from './paths.ts';

const NAMESPACE = 'typescript';

function between(text: string, from: string, to: string): string {
  const start = text.indexOf(from);
  const end = text.indexOf(to, start);
  if (start < 0 || end < 0) {
    throw new Error(
      `typescript.js has no "${from}" before "${to}". Adapt split-typescript.ts to its new layout.`,
    );
  }
  return text.slice(start, end);
}

function readModules(): Record<string, string> {
  const text = readFileSync(join(packageFolder('typescript'), 'lib/typescript.js'), 'utf8');
  const helpers = between(text, 'var __defProp', '// src/typescript/');
  const table = between(text, 'var typescript_exports', 'module.exports =');
  const compiler = helpers + between(text, '// src/compiler/', '// src/jsTyping/');
  const services = between(text, '// src/jsTyping/', '// Annotate the CommonJS export names');

  const declared = new Set([...compiler.matchAll(/^(?:var|function\*?) ([\w$]+)/gm)].map(([, name]) => name));
  const names = `{ ${[...declared].join()} }`;
  const compilerApi = [...table.matchAll(/(\w+): \(\) => (\w+)/g)]
    .filter(([, , local]) => declared.has(local))
    .map(([, name, local]) => `${local} as ${name}`);
  return {
    compiler: `${compiler}\nexport ${names};`,
    'compiler-api': `export { ${compilerApi.join()} } from 'compiler';`,
    whole: `import ${names} from 'compiler';\n${services}\n${table}\nexport default typescript_exports;`,
  };
}

/**
 * TypeScript is published as one script, of which the language service is over a third. This cuts it in
 * two, so that a first run downloads the compiler alone and the editor later adds only the rest. Code in
 * `playground/compiler/` therefore does without what the service adds to nodes, such as `getStart()` and an
 * identifier's `text`, and its tests run on the compiler alone.
 */
export function splitTypeScript(): Plugin {
  let modules: Record<string, string> | undefined;
  return {
    name: 'split-typescript',
    setup(bundler) {
      bundler.onResolve({ filter: /^typescript$/ }, ({ importer }) => ({
        path: withSlashes(importer).includes('/playground/compiler/') ? 'compiler-api' : 'whole',
        namespace: NAMESPACE,
      }));
      // Any other import is a module of Node's, which TypeScript asks for only on Node.
      bundler.onResolve({ filter: /^/, namespace: NAMESPACE }, ({ path }) =>
        path === 'compiler' ? { path, namespace: NAMESPACE } : { path, external: true },
      );
      bundler.onLoad({ filter: /^/, namespace: NAMESPACE }, ({ path }) => ({
        contents: (modules ??= readModules())[path],
      }));
    },
  };
}
