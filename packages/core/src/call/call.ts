import { replacePathSecrets } from '../errors/path-secrets.ts'
import { unescaped } from '../paths/targets.ts'
import { cardNumbersIn, isCardField } from '../errors/card-data.ts'
import { isSensitiveName, redactUrl, secretForms } from '../errors/redact.ts'
import type { ApiRequest, Progress } from '../http/request.ts'
import type { ApiResponse } from '../http/response.ts'
import type { Cancellation } from '../util/async/cancellation.ts'
import { isPlainObject } from '../util/data/objects.ts'
import type { CallContext, Credentials } from './authenticator.ts'
import type { CallBounds } from './bounds.ts'
import type { CallEvent } from './events.ts'

/** How one call's bodies travel. */
export interface TransferOptions {
  /** Gives the body of a successful response as a stream. */
  stream?: boolean | undefined
  onUploadProgress?: ((progress: Progress) => void) | undefined
  onDownloadProgress?: ((progress: Progress) => void) | undefined
}

/** What the stages know of one call, beside its request. */
export interface Call {
  /** The path that the caches know this call by: filled in, and relative to the base URL. */
  readonly path: string
  readonly context: () => CallContext
  /** Absent when nothing can cancel the call. */
  readonly cancellation: Cancellation | undefined
  /** When the whole call must have ended, on the clock of `performance.now()`. Infinity for never. */
  deadline: number
  readonly transfer: TransferOptions
  credentials: Credentials | undefined
  /** What a signer added to the latest attempt. */
  signature?: Credentials | undefined
  /** Set once a write was answered by a redirect to a GET, and so was carried out. */
  carriedOut?: boolean
  /** Set once a DELETE is repeated whose earlier attempt may have been carried out. */
  mayHaveDeleted?: boolean
  /** Frees a streamed answer that the caller will never get. */
  release?: () => void
  /** The number of attempts that have begun. */
  attempt: number
  /** The number of this call's requests that may have left the process. */
  sent: number
  /** Whether an attempt may have changed data upstream, or has shown that cached data is out of date. */
  mayHaveChanged: boolean
  /** Run once the response has passed every check, so that a bad one is never cached. */
  onAccepted: (() => Promise<void> | void) | undefined
}

export function createCall(
  path: string,
  context: Call['context'],
  { cancellation, endsAt }: CallBounds,
  transfer: TransferOptions,
): Call {
  return {
    path,
    context,
    cancellation,
    deadline: endsAt,
    transfer,
    credentials: undefined,
    attempt: 0,
    sent: 0,
    mayHaveChanged: false,
    onAccepted: undefined,
  }
}

/** A stage of the pipeline with all the stages below it. It resolves for every status. */
export type Handler = (request: ApiRequest, call: Call) => Promise<ApiResponse>

export function callEvent(request: Omit<CallEvent, 'attempt'>, attempt: number): CallEvent {
  const { api, operation, method, template } = request
  // The template of a `$raw` call is the caller's own URL.
  const shown = operation === '$raw' ? redactUrl(template) : template
  return { api, operation, method, url: redactUrl(request.url, template), template: shown, attempt }
}

/** The secrets that this call sends, in the forms that an answer might echo them. */
export function secretsOf(
  request: ApiRequest,
  { credentials, signature }: Call,
  isSecretPlaceholder: (name: string) => boolean = isSensitiveName,
): string[] {
  const named = [...Object.entries(request.headers), ...new URLSearchParams(request.url.split('?')[1])]
  const inPath: string[] = []
  replacePathSecrets(request.url, request.template, isSecretPlaceholder, (value) => {
    inPath.push(value, unescaped(value))
    return value
  })
  return secretForms([
    ...inPath,
    ...[
      credentials?.headers,
      credentials?.query,
      credentials?.body,
      signature?.headers,
      signature?.query,
    ].flatMap((part) => Object.values(part ?? {})),
    ...named.filter(([name]) => isSensitiveName(name)).map(([, value]) => value),
    ...secretsIn(request.body, 8),
  ])
}

/** The text under keys such as `password`, and card numbers. `depth` ends the walk of a cycle. */
function secretsIn(body: unknown, depth: number, parent: string = ''): string[] {
  const isForm = body instanceof URLSearchParams || body instanceof FormData
  if (depth === 0 || !(isForm || isPlainObject(body) || Array.isArray(body))) return []
  const entries: [string, unknown][] = isForm ? [...body] : Object.entries(body)
  return entries.flatMap(([name, value]) => {
    if (typeof value !== 'string') return secretsIn(value, depth - 1, name)
    return isSensitiveName(name) || isCardField(`${parent}.${name}`) ? [value] : cardNumbersIn(value)
  })
}

/** A refusal. But 404, 409, 410 and 412 show that what is cached of the item is out of date. */
export function changedNothing(status: number): boolean {
  return status >= 400 && status < 500 && status !== 404 && status !== 409 && status !== 410 && status !== 412
}
