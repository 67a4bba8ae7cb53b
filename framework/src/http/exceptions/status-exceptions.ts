import { HttpException, type HttpExceptionOptions } from './http-exception.ts';

/**
 * The constructor that the exceptions with a fixed status share. A string or an array becomes the body's
 * `message`, and any other object is the whole body.
 */
export type StatusExceptionClass = new (
  message?: unknown,
  descriptionOrOptions?: string | HttpExceptionOptions,
) => HttpException;

function withStatus(status: number, reason: string): StatusExceptionClass {
  return class extends HttpException {
    constructor(message?: unknown, details: string | HttpExceptionOptions = {}) {
      const options = typeof details === 'string' ? { description: details } : details;
      const body = HttpException.createBody(
        message,
        options.description ?? reason,
        status,
        options.errorCode,
      );
      super(body, status, options);
    }
  };
}

/** 400: the request is malformed. */
export class BadRequestException extends withStatus(400, 'Bad Request') {}

/** 401: credentials are missing or wrong. */
export class UnauthorizedException extends withStatus(401, 'Unauthorized') {}

/** 403: the caller is not allowed to do this. */
export class ForbiddenException extends withStatus(403, 'Forbidden') {}

/** 404: there is no such resource. */
export class NotFoundException extends withStatus(404, 'Not Found') {}

/** 405: the resource does not take this method. */
export class MethodNotAllowedException extends withStatus(405, 'Method Not Allowed') {}

/** 406: no representation suits the `Accept` headers. */
export class NotAcceptableException extends withStatus(406, 'Not Acceptable') {}

/** 408: the request took too long. */
export class RequestTimeoutException extends withStatus(408, 'Request Timeout') {}

/** 409: the request clashes with the resource's state. */
export class ConflictException extends withStatus(409, 'Conflict') {}

/** 410: the resource was removed for good. */
export class GoneException extends withStatus(410, 'Gone') {}

/** 412: a conditional header does not hold. */
export class PreconditionFailedException extends withStatus(412, 'Precondition Failed') {}

/** 413: the body is past the limit. */
export class PayloadTooLargeException extends withStatus(413, 'Payload Too Large') {}

/** 415: the body's type or encoding cannot be read. */
export class UnsupportedMediaTypeException extends withStatus(415, 'Unsupported Media Type') {}

/** 418: the server will not brew coffee. */
export class ImATeapotException extends withStatus(418, "I'm a teapot") {}

/** 421: the request reached the wrong server. */
export class MisdirectedException extends withStatus(421, 'Misdirected') {}

/** 422: the body is well formed but not valid. */
export class UnprocessableEntityException extends withStatus(422, 'Unprocessable Entity') {}

/** 500: the server failed. */
export class InternalServerErrorException extends withStatus(500, 'Internal Server Error') {}

/** 501: the server lacks this feature. */
export class NotImplementedException extends withStatus(501, 'Not Implemented') {}

/** 502: a server further on answered wrongly. */
export class BadGatewayException extends withStatus(502, 'Bad Gateway') {}

/** 503: the server cannot answer for now. */
export class ServiceUnavailableException extends withStatus(503, 'Service Unavailable') {}

/** 504: a server further on did not answer in time. */
export class GatewayTimeoutException extends withStatus(504, 'Gateway Timeout') {}

/** 505: the protocol version is not served. */
export class HttpVersionNotSupportedException extends withStatus(505, 'HTTP Version Not Supported') {}

const BY_STATUS: Record<number, StatusExceptionClass | undefined> = {
  400: BadRequestException,
  401: UnauthorizedException,
  403: ForbiddenException,
  404: NotFoundException,
  405: MethodNotAllowedException,
  406: NotAcceptableException,
  408: RequestTimeoutException,
  409: ConflictException,
  410: GoneException,
  412: PreconditionFailedException,
  413: PayloadTooLargeException,
  415: UnsupportedMediaTypeException,
  418: ImATeapotException,
  421: MisdirectedException,
  422: UnprocessableEntityException,
  500: InternalServerErrorException,
  501: NotImplementedException,
  502: BadGatewayException,
  503: ServiceUnavailableException,
  504: GatewayTimeoutException,
  505: HttpVersionNotSupportedException,
};

/** The exception that belongs to a status, so that `@Catch(BadRequestException)` sees what a pipe throws. */
export function exceptionFor(status: number, message: string | string[]): HttpException {
  const Exception = BY_STATUS[status];
  return Exception ? new Exception(message) : new HttpException({ message, statusCode: status }, status);
}
