import {
  AuthError,
  InputError,
  PaginationError,
  type RestwrightError,
  ThrottleError,
  TimeoutError,
} from '../../errors/errors.ts'
import { HttpError } from '../../http/http-errors.ts'
import { isRateLimited } from '../../http/rate-limit.ts'
import { inputError } from '../../model/input/check-input.ts'
import { toWireBody, type WireError } from '../protocol/wire.ts'

/** The part of Node's response that a stream needs. */
export interface StreamSink {
  readonly writableNeedDrain: boolean
  readonly writableLength: number
  write(chunk: string | Uint8Array): boolean
  once(event: 'drain' | 'close', listener: () => void): unknown
  end(text?: string): unknown
  /** Cuts the answer, so that it cannot pass for a whole one. */
  destroy(): unknown
}

/** Writes an answer's body, and ends it. `describe` says what the browser may learn of an error. */
export type SendStream = (
  sink: StreamSink,
  describe: (error: unknown) => GatewayAnswer<WireError>,
) => Promise<void>

/** What a gateway answers, for a framework to send. */
export interface GatewayAnswer<Body = object | undefined> {
  readonly status: number
  readonly headers: Readonly<Record<string, string>>
  /** To be sent as JSON. */
  readonly body: Body
  /** In place of a body, for `events`, a `job` or a download. Call it once the head is sent. */
  readonly stream?: SendStream
  /** With `stream`: the API has accepted a write. */
  readonly isWritten?: boolean
}

/** No browser or proxy may keep an answer: invalidation could not reach it there. */
const NO_STORE = { 'cache-control': 'no-store' } as const

/** No one receives it. The status is nginx's, for the app's interceptors and access log. */
export const HUNG_UP: GatewayAnswer = { status: 499, headers: {}, body: undefined }

// Fixed words, because an error's own message holds the upstream's URL and text.
const FAILURES = {
  400: ['BAD_REQUEST', 'the request was refused'],
  401: ['UNAUTHORIZED', 'the credentials were not accepted'],
  403: ['FORBIDDEN', 'this is not allowed'],
  404: ['NOT_FOUND', 'nothing was found'],
  409: ['CONFLICT', 'this conflicts with the current state'],
  410: ['HTTP', 'this is gone'],
  412: ['CONFLICT', 'this has changed since it was read'],
  413: ['HTTP', 'the request is too large'],
  415: ['HTTP', 'send the request as application/json'],
  416: ['HTTP', 'the file has no such range'],
  422: ['VALIDATION', 'the values were refused'],
  429: ['RATE_LIMIT', 'there are too many requests'],
  500: ['SERVER', 'the gateway failed'],
  502: ['SERVER', 'the service behind the gateway failed'],
  503: ['THROTTLE', 'the service behind the gateway is busy'],
  504: ['TIMEOUT', 'the service behind the gateway did not answer in time'],
} as const

type FailureStatus = keyof typeof FAILURES

/** Upstream statuses that are about the caller's request, not about the server's set-up. */
const PASSING = [400, 404, 409, 410, 412, 422, 429]

/** Any other 4xx passes too, where it has a declared body. */
const ABOUT_THE_SERVER = [401, 403, 407, 408]

/** Those that can be about the values. Under any other, what looks like field errors is just the API's body. */
const ABOUT_VALUES = [400, 409, 422]

/** For a Retry-After where no one has said how long to wait. */
const SHORTEST_WAIT = 1000

export function failure(status: number, details: Partial<WireError> = {}): GatewayAnswer<WireError> {
  const [code, message] = FAILURES[status as FailureStatus] ?? ['HTTP', 'the request was refused']
  const { retryAfter = status === 429 || status === 503 ? SHORTEST_WAIT : undefined } = details
  const wait = retryAfter === undefined ? undefined : { 'retry-after': String(Math.ceil(retryAfter / 1000)) }
  return { status, headers: { ...NO_STORE, ...wait }, body: { code, message, ...details } }
}

/** Ends a request with this answer. */
export class Refusal extends Error {
  readonly answer: GatewayAnswer<WireError>

  constructor(status: number, details?: Partial<WireError>) {
    super()
    this.answer = failure(status, details)
  }
}

export const NO_FILES = { message: 'files cross only a gateway that has "files: true"' } as const

export function tooLarge(what: string, limit: number): Refusal {
  return new Refusal(413, { message: `${what} is larger than the gateway's limit of ${limit} bytes` })
}

/**
 * What a caller may learn of an error. `ownCredentials` says that the API was given the caller's credentials,
 * so that its 401 or 403 is about the caller.
 */
export function failureOf(error: RestwrightError, ownCredentials: boolean): GatewayAnswer<WireError> {
  const answer = answerFor(error, ownCredentials)
  const written = error.written && { id: error.written.id }
  return { ...answer, body: { ...answer.body, written } }
}

function answerFor(error: RestwrightError, ownCredentials: boolean): GatewayAnswer<WireError> {
  if (error instanceof InputError) {
    const { code, fieldErrors } = error
    return failure(400, { code, message: inputError(fieldErrors).message.trim(), fieldErrors })
  }
  if (error instanceof TimeoutError) return failure(504, { sent: error.sent })
  if (error instanceof ThrottleError) return failure(503, { retryAfter: error.retryAfter })
  // By its field, so that a gateway does not load the OAuth entry point.
  if (error instanceof AuthError && 'signInRequired' in error && error.signInRequired === true)
    return failure(401, { message: 'the user must sign in' })
  if (error instanceof AuthError && ownCredentials) return failure(401)
  if (error instanceof PaginationError && 'fix' in error)
    return failure(502, {
      code: error.code,
      message: `the API's pages could not be followed; ${String(error.fix)}`,
    })
  if (!(error instanceof HttpError)) return failure(502)
  const { status, retryAfter } = error
  const fieldErrors = error.refusesValues || ABOUT_VALUES.includes(status) ? error.fieldErrors : {}
  const refusesValues = error.refusesValues === (status === 422) ? undefined : error.refusesValues
  const body = error.body === undefined ? undefined : toWireBody(error.body)
  const isDeclared = body !== undefined && status >= 400 && status < 500 && !ABOUT_THE_SERVER.includes(status)
  if (PASSING.includes(status) || isDeclared)
    return failure(status, { fieldErrors, retryAfter, refusesValues, body })
  if (error.refusesValues) return failure(422, { fieldErrors })
  if (ownCredentials && (status === 401 || status === 403)) return failure(status, { retryAfter, body })
  // The server's own quota is spent, as GitHub says it.
  if (isRateLimited(status, error.response.headers)) return failure(429, { retryAfter })
  return failure(status === 408 ? 504 : 502)
}
