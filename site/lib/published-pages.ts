import { getCollection, type CollectionEntry } from 'astro:content';
import { pageMarkdown } from './page-markdown.ts';
import { siteUrl } from './site-url.ts';

export type DocsEntry = CollectionEntry<'docs'>;

/** An address for text that is read away from the site: absolute, when the build knows the origin. */
export function publicUrl(address: string): string {
  return import.meta.env.SITE ? new URL(address, import.meta.env.SITE).href : address;
}

/** The pages that are also published as Markdown, in the sidebar's order within each folder. */
export async function publishedPages(): Promise<DocsEntry[]> {
  const order = ({ data }: DocsEntry): number => data.sidebar.order ?? Number.MAX_SAFE_INTEGER;
  const pages = await getCollection('docs');
  return pages.sort((a, b) => order(a) - order(b) || a.id.localeCompare(b.id));
}

export function markdownOf({ data, body = '', filePath = '' }: DocsEntry): string {
  const description = data.lead ? data.description : undefined;
  const source = { title: data.title, description, body, isMdx: filePath.endsWith('.mdx') };
  return pageMarkdown(source, (path) => publicUrl(siteUrl(path)));
}
