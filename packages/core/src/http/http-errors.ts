import { type FieldErrors, RestwrightError } from '../errors/errors.ts'
import type { ApiResponse } from './response.ts'

export interface HttpErrorDetails {
  apiCode?: string | undefined
  apiMessage?: string | undefined
  fieldErrors?: FieldErrors | undefined
  retryAfter?: number | undefined
  body?: unknown
  refusesValues?: boolean | undefined
}

/** The API said no. */
export class HttpError extends RestwrightError {
  protected static override readonly $name: string = 'HttpError'
  override readonly code: string = 'HTTP'
  // Not `statusCode`: Nest would answer our own caller with the upstream's status.
  declare readonly status: number
  /** The API's own error code, where the body has one. */
  declare readonly apiCode: string | undefined
  /** The API's own message, or the start of a body that is not JSON. */
  declare readonly apiMessage: string | undefined
  /** By the entity's field names. Empty where the body names no field. */
  declare readonly fieldErrors: FieldErrors
  /** The wait that the API asks for, in milliseconds. */
  declare readonly retryAfter: number | undefined
  /** Whether the status is one of `validationStatuses`, so that a draft shows it as `errors`. */
  declare readonly refusesValues: boolean
  /** Not enumerable, so that printing the error prints no cookie. */
  declare readonly response: ApiResponse
  /** The body, where it fits a schema in the operation's `errors`. `failedWith` gives it its type. Not enumerable. */
  declare readonly body?: unknown

  constructor(response: ApiResponse, details: HttpErrorDetails = {}) {
    const verdict = response.ok ? ', which counts as a failure' : ''
    // Django and Rails name the fields, and say nothing else.
    const reason =
      details.apiMessage ??
      Object.entries(details.fieldErrors ?? {})
        .map(([name, messages]) => `${name}: ${messages[0]}`)
        .join('; ')
        .replace(/\s+/g, ' ')
        .slice(0, 300)
    super(`the API answered ${response.status}${verdict}${reason && `: ${reason}`}`)
    this.status = response.status
    this.apiCode = details.apiCode
    this.apiMessage = details.apiMessage
    this.fieldErrors = details.fieldErrors ?? {}
    this.retryAfter = details.retryAfter
    this.refusesValues = details.refusesValues ?? response.status === 422
    const { body } = details
    if (body !== undefined) Object.defineProperty(this, 'body', { get: () => body })
    Object.defineProperty(this, 'response', { get: () => response })
  }
}

/** Status 400. */
export class BadRequestError extends HttpError {
  protected static override readonly $name = 'BadRequestError'
  override readonly code = 'BAD_REQUEST'
}

/** Status 401. */
export class UnauthorizedError extends HttpError {
  protected static override readonly $name = 'UnauthorizedError'
  override readonly code = 'UNAUTHORIZED'
}

/** Status 403. */
export class ForbiddenError extends HttpError {
  protected static override readonly $name = 'ForbiddenError'
  override readonly code = 'FORBIDDEN'
}

/** Status 404. */
export class NotFoundError extends HttpError {
  protected static override readonly $name = 'NotFoundError'
  override readonly code = 'NOT_FOUND'
}

/** Status 409 or 412. */
export class ConflictError extends HttpError {
  protected static override readonly $name = 'ConflictError'
  override readonly code = 'CONFLICT'
}

/** Status 422. */
export class ValidationError extends HttpError {
  protected static override readonly $name = 'ValidationError'
  override readonly code = 'VALIDATION'
}

/** Status 429. */
export class RateLimitError extends HttpError {
  protected static override readonly $name = 'RateLimitError'
  override readonly code = 'RATE_LIMIT'
}

/** Status 500 and above. */
export class ServerError extends HttpError {
  protected static override readonly $name = 'ServerError'
  override readonly code = 'SERVER'
}

const ERROR_BY_STATUS: Record<number, typeof HttpError> = {
  400: BadRequestError,
  401: UnauthorizedError,
  403: ForbiddenError,
  404: NotFoundError,
  409: ConflictError,
  412: ConflictError,
  422: ValidationError,
  429: RateLimitError,
}

export function createHttpError(response: ApiResponse, details?: HttpErrorDetails): HttpError {
  const type = ERROR_BY_STATUS[response.status] ?? (response.status >= 500 ? ServerError : HttpError)
  return new type(response, details)
}
