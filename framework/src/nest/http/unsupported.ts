import { httpError } from '../../http/http-error.ts';
import type { TenonError } from '../../index.ts';

/** The error for a part of NestJS or Express that Tenon does not have. */
export function unsupported(feature: string, remedy: string): TenonError {
  return httpError('unsupported', `${feature} is not supported by Tenon.`, remedy);
}
