/** What an {@link HttpException} carries besides its body and status. */
export interface HttpExceptionOptions {
  /** The error behind this one. It is for logs, and is never sent. */
  cause?: unknown;
  /** The body's `error`, in place of the status's reason phrase. */
  description?: string;
  /** A code of your own that clients can rely on, sent as `errorCode`. */
  errorCode?: string;
}

/**
 * An error that is an answer: unless a filter or a middleware catches it, the client gets its status and body.
 *
 * @example
 * ```ts
 * throw new HttpException('Slow down', HttpStatus.TOO_MANY_REQUESTS);
 * // 429 {"statusCode":429,"message":"Slow down"}
 * ```
 */
export class HttpException extends Error {
  // Plain properties, since code written for NestJS reads `error.status` and `error.response`.
  private readonly response: string | object;
  private readonly status: number;
  /** The `errorCode` of its options. */
  declare readonly errorCode?: string;

  /** @param response A message, or an object that is the whole body. */
  constructor(response: string | object, status: number, options?: HttpExceptionOptions) {
    const message = typeof response === 'string' ? response : (response as Partial<Error> | null)?.message;
    super(
      typeof message === 'string' ? message : new.target.name.replace(/(?<=[a-z])[A-Z]/g, ' $&'),
      options?.cause === undefined ? undefined : options,
    );
    this.response = response;
    this.status = status;
    this.name = new.target.name;
    if (options?.errorCode) this.errorCode = options.errorCode;
  }

  /** The message or body that it was given. */
  getResponse(): string | object {
    return this.response;
  }

  /** The status of the response. */
  getStatus(): number {
    return this.status;
  }

  /** Builds the usual body, `{ message, error, statusCode }`. An object is taken as the body itself. */
  static createBody(message: unknown, error?: string, statusCode?: number, errorCode?: string): object {
    if (message && typeof message === 'object' && !Array.isArray(message)) return message;
    const text = (message ?? '') === '' ? { message: error } : { message, error };
    return { ...text, statusCode, ...(errorCode && { errorCode }) };
  }
}

/** The body of the usual answer to an exception. */
export function bodyOf(exception: HttpException): object {
  const response = exception.getResponse();
  if (Object(response) === response) return response as object;
  return { statusCode: exception.getStatus(), message: response, errorCode: exception.errorCode };
}
