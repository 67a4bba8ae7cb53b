import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { buildAssets, writeAssets, type PlaygroundBuild } from './build-playground.ts';
import { ROOT } from './paths.ts';

const MODULE_ID = 'virtual:tenon/playground';
const RESOLVED_ID = `\0${MODULE_ID}`;
const WATCHED = ['playground', 'framework/src'].map((folder) => join(ROOT, folder));
const CONTENT_TYPES: Record<string, string> = {
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
};

/** Builds the playground with the site, and gives pages its address as `virtual:tenon/playground`. */
export function playground(): AstroIntegration {
  let build: Promise<PlaygroundBuild> | undefined;
  const current = (): Promise<PlaygroundBuild> => (build ??= buildAssets());

  return {
    name: 'tenon-playground',
    hooks: {
      'astro:config:setup'({ config, updateConfig }) {
        const base = config.base.replace(/\/?$/, '/');
        const plugin = {
          name: MODULE_ID,
          resolveId: (id: string) => (id === MODULE_ID ? RESOLVED_ID : undefined),
          async load(id: string): Promise<string | undefined> {
            if (id !== RESOLVED_ID) return undefined;
            const { folder } = await current();
            return `export const entryUrl = ${JSON.stringify(`${base}${folder}/element.js`)};`;
          },
        };
        updateConfig({ vite: { plugins: [plugin] } });
      },

      'astro:server:setup'({ server }) {
        server.watcher.add(WATCHED).on('change', (path) => {
          if (!WATCHED.some((folder) => path.startsWith(folder))) return;
          build = undefined;
          server.ws.send({ type: 'full-reload' });
        });
        // Any hash gets the newest build, since pages keep the address that they were first given.
        server.middlewares.use((request, response, next) => {
          const name = /\/_playground\/\w+\/([^/?]+)/.exec(request.url ?? '')?.[1];
          if (!name) return next();
          current().then(({ assets }) => {
            if (!Object.hasOwn(assets, name)) return next();
            response.setHeader('content-type', CONTENT_TYPES[extname(name)] ?? 'application/octet-stream');
            response.setHeader('cache-control', 'no-store');
            response.end(assets[name]);
          }, next);
        });
      },

      async 'astro:build:generated'({ dir }) {
        await writeAssets(await current(), fileURLToPath(dir));
      },
    },
  };
}
