import { type Outcome, Reply } from '../../../http/server/outcome.ts';
import type { ExpressResponse } from './response.ts';

/** Whether middleware, such as a session's, has wrapped `res` to act when the response is written. */
export function isWrapped(res: ExpressResponse): boolean {
  return ['writeHead', 'write', 'end'].some((name) => Object.hasOwn(res, name));
}

/** Writes an outcome through `res`, at the pace of the client. */
export async function relay(outcome: Outcome, res: ExpressResponse): Promise<void> {
  res.statusCode = outcome.status;
  if (!(outcome instanceof Reply)) {
    outcome.headers.forEach((value, name) =>
      name === 'set-cookie' ? res.appendHeader(name, value) : res.setHeader(name, value),
    );
  } else if (outcome.type && !res.hasHeader('content-type')) {
    res.setHeader('content-type', outcome.type);
  }

  const { body } = outcome;
  if (!(body instanceof ReadableStream)) return void res.end(body ?? undefined);
  const reader = body.getReader();
  let resume = (): void => {};
  res.on('drain', () => resume());
  res.on('close', () => {
    resume();
    reader.cancel().catch(() => {});
  });
  for (let chunk; !res.destroyed && (chunk = (await reader.read()).value);) {
    if (!res.write(chunk) && !res.destroyed) await new Promise<void>((resolve) => (resume = resolve));
  }
  res.end();
}
