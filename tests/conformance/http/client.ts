import type { INestApplication } from '@nestjs/common';

/** Headers that say nothing about the application, or that only Express sends. */
const IGNORED = /^(date|connection|keep-alive|transfer-encoding|etag|x-powered-by)$/;

/** What a program records between requests. Each call prints and empties it. */
export const steps: string[] = [];

export function json(body: unknown, method = 'POST'): RequestInit {
  return { method, headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
}

/** Starts the application, prints its answer to each request, and closes it. */
export async function print(app: INestApplication, requests: (string | [string, RequestInit])[]) {
  await app.listen(0, '127.0.0.1');
  const url = await app.getUrl();
  for (const request of requests) {
    const [path, init] = typeof request === 'string' ? [request] : request;
    const response = await fetch(url + path, { redirect: 'manual', ...init });
    const body = await response.text();
    // Express varies the text of a redirect with `Accept`.
    const headers = [...response.headers].filter(
      ([name, value]) => !IGNORED.test(name) && value !== 'Accept',
    );
    console.log(init?.method ?? 'GET', path, response.status, JSON.stringify(body));
    console.log('  ', headers.map((header) => header.join('=')).join(' | '));
    await new Promise((resolve) => setTimeout(resolve, 2));
    if (steps.length) console.log('  ', steps.splice(0).join(' > '));
  }
  await app.close();
}
