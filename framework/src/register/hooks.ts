import type { ResolveHookContext } from 'node:module';
import { isReplaced } from './replaced.ts';

/** The extension is that of this file: `.ts` in the source, and `.js` once built. */
export const ALIASES_URL: string = import.meta.url.replace(/register\/hooks(\.\w+)$/, 'nest/aliases/index$1');

export function resolve<Result>(
  specifier: string,
  context: ResolveHookContext,
  next: (specifier: string, context: ResolveHookContext) => Result,
): Result | { url: string; shortCircuit: true } {
  return isReplaced(specifier) ? { url: ALIASES_URL, shortCircuit: true } : next(specifier, context);
}
