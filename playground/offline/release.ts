/** One build of the site, as its service worker knows it. */
export interface Release {
  id: string;
  /** The digest of each file, by its path under the site's base. A page's path is that of its folder. */
  files: Record<string, string>;
}

/** What a page sends to the worker to have the rest of the site kept. */
export const KEEP_ALL = 'keep-all';

/** The files in these folders are named by their content, so no two releases disagree about one. */
export const isImmutable = (path: string): boolean => /^_(astro|playground)\//.test(path);

export const isPage = (path: string): boolean => path === '' || path.endsWith('/');

export async function digestOf(bytes: BufferSource): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes), 0, 6);
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/**
 * Whether what a host sent for a path belongs to the release. Hosts rewrite HTML, to add analytics for
 * one, so a page is judged by the scripts and styles that it names.
 */
export async function belongsTo({ files }: Release, path: string, bytes: ArrayBuffer): Promise<boolean> {
  if ((await digestOf(bytes)) === files[path]) return true;
  if (!isPage(path)) return false;
  const named = new TextDecoder().decode(bytes).match(/_(astro|playground)\/[\w./@-]+\.(js|css)\b/g) ?? [];
  return named.length > 0 && named.every((asset) => Object.hasOwn(files, asset));
}
