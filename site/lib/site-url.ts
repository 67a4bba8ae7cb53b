/** The address of a page or file of the site, under whatever sub-path it is built for. */
export function siteUrl(path: string): string {
  return import.meta.env.BASE_URL + path.replace(/^\//, '');
}
