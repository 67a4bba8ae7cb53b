import { docsLoader } from '@astrojs/starlight/loaders';
import type { Loader } from 'astro/loaders';

/** A page of the docs, as Markdown. */
export interface Page {
  /** Its address, such as `reference/limits`. */
  id: string;
  /** Whether it lists a folder's pages, and so goes among them in the sidebar. */
  isIndex?: boolean;
  data: {
    title: string;
    description?: string;
    sidebar?: { order?: number; label?: string; hidden?: boolean };
  } & Record<string, unknown>;
  body: string;
}

/** Makes pages, given those that are written in `site/content/docs`. */
export type Generator = (written: Page[]) => Page[] | Promise<Page[]>;

/** Loads the written pages, then adds the generated ones, which Starlight treats alike. */
export function docsWithGenerated(generators: Generator[]): Loader {
  return {
    name: 'docs-with-generated',
    async load(context) {
      // This also drops the pages that were generated last time.
      await docsLoader().load(context);
      const written = context.store.values().map(({ id, data, body = '' }) => ({ id, data, body }) as Page);

      const generated = await Promise.all(generators.map(async (generate) => generate(written)));
      for (const { id, isIndex, data, body } of generated.flat()) {
        // Starlight goes by this path to place a page in the sidebar and to give its headings anchors.
        const filePath = `site/content/docs/${id}${isIndex ? '/index' : ''}.md`;
        context.store.set({
          id,
          body,
          filePath,
          data: await context.parseData({ id, data }),
          rendered: await context.renderMarkdown(body, { fileURL: new URL(filePath, context.config.root) }),
        });
      }
    },
  };
}
