/** The address of a page or file of the site, under whatever sub-path it is built for. */
export function siteUrl(path: string): string {
  return import.meta.env.BASE_URL + path.replace(/^\//, '');
}

/** The address of a page as Markdown, from its id in the docs collection. */
export function markdownUrl(id: string): string {
  return siteUrl(`${id || 'index'}.md`);
}
