import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { ELEMENT_NODE, parse, walkSync } from 'ultrahtml';
import { pathsUnder } from '../lib/files.ts';

const ORIGIN = 'https://site.invalid';

/** Pages whose fragment holds a project, not the id of an element. */
const FRAGMENT_IS_DATA = new Set(['playground/index.html', 'embed/index.html']);

interface Page {
  ids: Set<string>;
  links: Set<string>;
}

function readPage(file: string): Page {
  const page: Page = { ids: new Set(), links: new Set() };
  walkSync(parse(readFileSync(file, 'utf8')), (node) => {
    if (node.type !== ELEMENT_NODE) return;
    const { id, href, src } = node.attributes;
    if (id) page.ids.add(id);
    for (const link of [href, src]) if (link) page.links.add(link);
  });
  return page;
}

/** Every link in the built pages that leads to no file of the site, or to no element of its page. */
export function findBrokenLinks(folder: string, base: string): string[] {
  const files = new Set(pathsUnder(folder));
  const pages = new Map(
    [...files].filter((file) => file.endsWith('.html')).map((file) => [file, readPage(join(folder, file))]),
  );

  function faultOf({ origin, pathname, hash }: URL): string | undefined {
    if (origin !== ORIGIN) return undefined;
    if (!pathname.startsWith(base)) return `is outside ${base}`;
    const file = decodeURIComponent(pathname.replace(/\/$/, '/index.html').slice(base.length));
    if (!files.has(file)) return files.has(`${file}/index.html`) ? 'needs a closing slash' : 'leads nowhere';
    const id = decodeURIComponent(hash.slice(1));
    if (!id || FRAGMENT_IS_DATA.has(file) || pages.get(file)?.ids.has(id)) return undefined;
    return 'names no element of that page';
  }

  return [...pages].flatMap(([file, { links }]) =>
    [...links].flatMap((link) => {
      const fault = faultOf(new URL(link, ORIGIN + base + file));
      return fault ? [`${file}: ${link} ${fault}`] : [];
    }),
  );
}

/** Fails the build on a broken link. It reads the built HTML, so it also sees what components write. */
export function linkCheck(): AstroIntegration {
  let base = '/';
  return {
    name: 'link-check',
    hooks: {
      'astro:config:done': ({ config }) => {
        base = config.base;
      },
      'astro:build:done': ({ dir }) => {
        const broken = findBrokenLinks(fileURLToPath(dir), base);
        if (broken.length > 0) throw new Error(`The site has broken links:\n${broken.join('\n')}`);
      },
    },
  };
}
