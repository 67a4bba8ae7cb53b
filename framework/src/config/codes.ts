/** Every code that `tenon/config` can raise. A code is stable, and has a page at `/errors/<code>/`. */
export const CONFIG_ERROR_CODES = ['unreadable-env-file', 'invalid-env', 'missing-setting'] as const;

/** A code that `tenon/config` can raise. */
export type ConfigErrorCode = (typeof CONFIG_ERROR_CODES)[number];
