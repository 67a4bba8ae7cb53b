import { exceptionFor } from '../exceptions/status-exceptions.ts';

/** How a pipe refuses a value. */
export interface PipeErrorOptions<Problem = string> {
  /** The status of the refusal. The default is 400. */
  errorHttpStatusCode?: number;
  /** Builds what is thrown. */
  exceptionFactory?: (problem: Problem) => unknown;
}

/** What a pipe throws for a problem: what its factory builds, or else an exception with this message. */
export function refusal<Problem>(
  options: PipeErrorOptions<Problem>,
  problem: Problem,
  message: string | string[],
): unknown {
  const { exceptionFactory, errorHttpStatusCode = 400 } = options;
  return exceptionFactory?.(problem) ?? exceptionFor(errorHttpStatusCode, message);
}
