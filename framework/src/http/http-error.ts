import { TenonError } from '../errors/tenon-error.ts';
import type { HttpErrorCode } from './error-codes.ts';

export function httpError(code: HttpErrorCode, message: string, remedy: string): TenonError {
  return new TenonError(code, message, remedy);
}
