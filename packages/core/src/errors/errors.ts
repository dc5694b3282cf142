import { redactUrl } from './redact.ts'

/** Messages by field name. A nested field is dotted (`tags.0.name`); `$root` is the value as a whole. */
export type FieldErrors = Record<string, string[]>

/** One way in which a value does not fit its schema. */
export interface SchemaIssue {
  readonly message: string
  /** Where, in the entity's names. An item of a list is its index. */
  readonly path: readonly (string | number)[]
  /** The same place, in the API's names. */
  readonly apiPath: readonly (string | number)[]
  /** The name of the innermost entity around the place. */
  readonly entity?: string | undefined
}

export interface ErrorSite {
  readonly api: string
  readonly operation: string
  readonly method: string
  readonly url: string
  /** The path as it was declared. Its placeholders' names tell which parts of `url` are secret. */
  readonly template?: string
}

/** What is known of a write whose answer could not be used. */
export interface WrittenAnswer {
  /** The id of the item that was created, as text, where the answer or its Location tells it. */
  readonly id?: string | undefined
  /** The answer's body as the API gave it, decoded where it can be. It never crosses a gateway, and is not printed. */
  readonly body?: unknown
}

/** The base of every error that Restwright throws. */
export class RestwrightError extends Error {
  protected static readonly $name: string = 'RestwrightError'

  /** Stable across releases, unlike the message. */
  readonly code: string = 'RESTWRIGHT'
  declare readonly api: string | undefined
  /** Such as `posts.get`. */
  declare readonly operation: string | undefined
  declare readonly method: string | undefined
  /** With secrets redacted. */
  declare readonly url: string | undefined
  /** Set where the API carried out a write, and only its answer could not be used. Do not repeat the call. */
  declare readonly written?: WrittenAnswer

  constructor(message: string, options?: ErrorOptions) {
    super(message, options)
    this.name = Object.hasOwn(new.target, '$name') ? new.target.$name : new.target.name
  }

  /** The ESM and CommonJS builds can load side by side, so built-in classes are compared by name. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (!Object.hasOwn(this, '$name')) return Function.prototype[Symbol.hasInstance].call(this, value)
    let type = (value as object | undefined)?.constructor as typeof RestwrightError | null | undefined
    while (type && type.$name !== this.$name) type = Object.getPrototypeOf(type) as typeof type
    return Boolean(type)
  }

  toJSON(): Record<string, unknown> {
    return { ...(this as object), message: this.message }
  }
}

/** A definition or a client's options are wrong. */
export class DefinitionError extends RestwrightError {
  protected static override readonly $name = 'DefinitionError'
  override readonly code = 'DEFINITION'
}

/** The call is wrong. Nothing was sent. */
export class InputError extends RestwrightError {
  protected static override readonly $name = 'InputError'
  override readonly code = 'INPUT'
  declare readonly fieldErrors: FieldErrors

  constructor(message: string, fieldErrors: FieldErrors = {}) {
    super(message)
    this.fieldErrors = fieldErrors
  }
}

/** The connection failed or broke. */
export class ConnectionError extends RestwrightError {
  protected static override readonly $name = 'ConnectionError'
  override readonly code = 'CONNECTION'
  /** False only when the request certainly never left this machine. */
  declare readonly sent: boolean

  constructor(message: string, options: ErrorOptions & { sent?: boolean } = {}) {
    super(message, options)
    this.sent = options.sent ?? true
  }
}

/** The answer did not arrive in time. */
export class TimeoutError extends RestwrightError {
  protected static override readonly $name = 'TimeoutError'
  override readonly code = 'TIMEOUT'
  /** False only when the request certainly never left this process, so a write can safely be repeated. */
  declare readonly sent: boolean

  constructor(message: string, options: ErrorOptions & { sent?: boolean | undefined } = {}) {
    super(message, options)
    this.sent = options.sent ?? true
  }
}

/** A throttle had no slot in time. Nothing was sent. */
export class ThrottleError extends RestwrightError {
  protected static override readonly $name = 'ThrottleError'
  override readonly code = 'THROTTLE'
  /** Milliseconds until a slot is expected, where that is known. */
  declare readonly retryAfter: number | undefined

  constructor(message: string, options: ErrorOptions & { retryAfter?: number | undefined } = {}) {
    super(message, options)
    this.retryAfter = options.retryAfter
  }
}

/** No credentials could be had. */
export class AuthError extends RestwrightError {
  protected static override readonly $name: string = 'AuthError'
  override readonly code = 'AUTH'
}

/** The body is not in the format that it should have. */
export class ParseError extends RestwrightError {
  protected static override readonly $name: string = 'ParseError'
  override readonly code = 'PARSE'
}

/** The body is not what the definition describes. */
export class SchemaError extends RestwrightError {
  protected static override readonly $name = 'SchemaError'
  override readonly code = 'SCHEMA'
  readonly issues: readonly SchemaIssue[]

  constructor(message: string, issues: readonly SchemaIssue[] = []) {
    super(message)
    this.issues = issues
  }
}

/** The API's pages loop, or cannot be followed. */
export class PaginationError extends RestwrightError {
  protected static override readonly $name = 'PaginationError'
  override readonly code = 'PAGINATION'
}

/** A stated limit was passed. */
export class LimitError extends RestwrightError {
  protected static override readonly $name = 'LimitError'
  override readonly code = 'LIMIT'
}

/** A job that the API accepted has ended badly. See `jobFailed`. */
export class JobError extends RestwrightError {
  protected static override readonly $name = 'JobError'
  override readonly code = 'JOB'
  /** The job's last state. It is not printed. */
  declare readonly state: unknown

  constructor(message: string, state: unknown) {
    super(message)
    Object.defineProperty(this, 'state', { value: state })
  }
}

/** An InputError about one field. */
export function invalidInput(field: string, problem: string): InputError {
  return new InputError(`"${field}" ${problem}`, { [field]: [problem] })
}

/** Makes an error about the answer to a write say that the write stands. */
export function afterWrite<T>(error: T, { id, body }: WrittenAnswer): T {
  if (!(error instanceof RestwrightError)) return error
  if ('sent' in error) error.sent = true
  return reword(error, `the write was carried out, but ${error.message}`, {
    written: Object.defineProperty({ id }, 'body', { get: () => body }),
  })
}

/** Sets `sent` for a whole call. A timeout knows only of the step that it ended, such as one of several attempts. */
export function markSent(error: unknown, sent: boolean): void {
  if (!(error instanceof TimeoutError || error instanceof ConnectionError)) return
  // An error that names an operation already is shared with another call, which may have sent its request.
  if (sent || (error.code === 'TIMEOUT' && error.operation === undefined)) Object.assign(error, { sent })
}

/** Names the call in an error, once. The stages throw without knowing which operation they serve. */
export function locate<T>(error: T, site: ErrorSite): T {
  return locateAt(error, site, redactUrl)
}

/** `locate`, with another way to keep a URL's secrets. */
export function locateAt<T>(error: T, site: ErrorSite, redact: typeof redactUrl): T {
  if (!(error instanceof RestwrightError) || error.operation !== undefined) return error
  const { api, operation, method } = site
  const url = redact(site.url, site.template)
  return reword(error, `${api}.${operation}: ${error.message} (${method} ${url})`, {
    api,
    operation,
    method,
    url,
  })
}

function reword<T extends Error>(error: T, message: string, facts: object): T {
  error.stack = error.stack?.replace(error.message, () => message)
  return Object.assign(error, facts, { message })
}
