// Keeps the site for offline use, one cache for each release. Pages come from the network when there is
// one, so a new release shows at once. They name their scripts by content, and a cache takes only files
// of its own release, so no page meets a script of another.
import { belongsTo, isImmutable, isPage, KEEP_ALL, type Release } from './release.ts';

interface WorkerEvent {
  data: unknown;
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

/** The project is compiled with the DOM's types, which exclude a worker's. */
declare const self: {
  registration: { scope: string; active: unknown };
  clients: {
    claim(): Promise<void>;
    matchAll(options: { includeUncontrolled: boolean }): Promise<{ url: string }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};
declare const RELEASE: Release;

const PARALLEL_DOWNLOADS = 6;
const DIGEST_HEADER = 'x-digest';
const NOT_KEPT = 'You are offline, and this page has not been saved yet. Connect, then reload.';

const { scope } = self.registration;
const cachePrefix = `tenon ${scope} `;
const cacheName = cachePrefix + RELEASE.id;
const allPaths = Object.keys(RELEASE.files);

function pathOf(url: string): string {
  const path = url
    .slice(scope.length)
    .replace(/[?#].*/, '')
    .replace(/(^|\/)index\.html$/, '$1');
  return Object.hasOwn(RELEASE.files, `${path}/`) ? `${path}/` : path;
}

const ownCaches = async (): Promise<string[]> =>
  (await caches.keys()).filter((name) => name.startsWith(cachePrefix));

async function keepFile(cache: Cache, path: string): Promise<void> {
  const url = scope + path;
  const digest = RELEASE.files[path]!;
  if (await cache.match(url)) return;
  for (const cacheName of await ownCaches()) {
    const earlier = await caches.match(url, { cacheName });
    if (earlier?.headers.get(DIGEST_HEADER) === digest) return cache.put(url, earlier);
  }
  const response = await fetch(url, { cache: isImmutable(path) ? 'default' : 'no-cache' });
  const bytes = await response.arrayBuffer();
  if (!response.ok || !(await belongsTo(RELEASE, path, bytes))) {
    throw new Error(`${url} is not the file of release ${RELEASE.id}.`);
  }
  const headers = { 'content-type': response.headers.get('content-type') ?? '', [DIGEST_HEADER]: digest };
  await cache.put(url, new Response(bytes, { headers }));
}

/** Fails, after keeping all that it can, if any file could not be kept. */
async function keep(paths: string[]): Promise<void> {
  const cache = await caches.open(cacheName);
  const queue = paths.values();
  const failures: unknown[] = [];
  const work = async (): Promise<void> => {
    for (const path of queue) await keepFile(cache, path).catch((error) => failures.push(error));
  };
  await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, work));
  if (failures.length > 0) throw failures[0];
}

/** A first release starts with what the open pages need. A later one takes over only when it has all. */
async function install(): Promise<void> {
  const open = (await self.clients.matchAll({ includeUncontrolled: true })).map(({ url }) => pathOf(url));
  const needed = (path: string): boolean =>
    isImmutable(path) || open.includes(path) || path === 'playground/' || path.startsWith('examples/');
  try {
    await keep(self.registration.active ? allPaths : allPaths.filter(needed));
  } catch (error) {
    await caches.delete(cacheName);
    throw error;
  }
  await self.skipWaiting();
}

/** The release before this one stays, for the tabs that are still open on it. */
async function activate(): Promise<void> {
  const earlier = (await ownCaches()).filter((name) => name !== cacheName);
  await Promise.all(earlier.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function respond(request: Request): Promise<Response> {
  const path = pathOf(request.url);
  if (isImmutable(path)) return (await caches.match(scope + path)) ?? fetch(request);
  try {
    return await fetch(request, isPage(path) ? { cache: 'no-cache' } : undefined);
  } catch (error) {
    const kept = await caches.match(scope + path, { cacheName });
    if (kept) return kept;
    if (request.mode === 'navigate') return new Response(NOT_KEPT, { status: 503 });
    throw error;
  }
}

let keepingAll: Promise<void> | undefined;

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));
self.addEventListener('message', (event) => {
  if (event.data !== KEEP_ALL) return;
  // What fails now, for want of a network, is tried again when the next page asks.
  event.waitUntil((keepingAll ??= keep(allPaths).catch(() => (keepingAll = undefined))));
});
self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method === 'GET' && request.url.startsWith(scope)) event.respondWith(respond(request));
});
