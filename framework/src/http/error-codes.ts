/** Every code that the HTTP layer can raise. A code is stable, and has a page at `/errors/<code>/`. */
export const HTTP_ERROR_CODES = [
  'duplicate-route',
  'invalid-route',
  'invalid-enhancer',
  'middleware-no-response',
  'next-called-twice',
  'listen-failed',
  'not-listening',
  'unsupported',
] as const;

/** A code that the HTTP layer can raise. */
export type HttpErrorCode = (typeof HTTP_ERROR_CODES)[number];
