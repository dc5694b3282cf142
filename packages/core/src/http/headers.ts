import { invalidInput } from '../errors/errors.ts'

/** Header values by lower-case name. Repeats are joined by `, `, and those of `set-cookie` by a line feed. */
export type HeaderMap = Record<string, string>

type HeaderValue = string | number | bigint | boolean

type HeaderParts = readonly HeaderValue[] | Readonly<Record<string, HeaderValue | undefined>>

/**
 * Names match whatever their letter case. `undefined` or `null` removes a header that an earlier level set. A list is
 * joined by commas, and an object needs a header that is declared to take one.
 */
export type HeadersInput = Readonly<Record<string, HeaderValue | HeaderParts | null | undefined>> | Headers

const VALID_NAME = /^[\w!#$%&'*+.^`|~-]+$/
const INVALID_VALUE = /[^\t\x20-\x7e\x80-\xff]/
/** What `String` makes of a value that has no text of its own. */
const NO_TEXT = /\[object |^(NaN|-?Infinity|Invalid Date|Symbol\(.*)$/

export function mergeHeaders(base: HeaderMap | undefined, extra: HeadersInput | undefined): HeaderMap {
  const merged = { ...base }
  if (extra === undefined) return merged
  const entries = Symbol.iterator in extra ? extra : Object.entries(extra)
  for (const [name, value] of entries) {
    const key = name.toLowerCase()
    if (value === undefined || value === null) delete merged[key]
    else merged[key] = checkHeader(key, value as HeaderValue)
  }
  return merged
}

function checkHeader(name: string, given: HeaderValue): string {
  if (!VALID_NAME.test(name)) throw invalidInput('headers', 'has a name that HTTP does not allow')
  // `String` would give the machine's zone, and drop the milliseconds.
  const value = String(
    (given as unknown) instanceof Date ? ((given as unknown as Date).toJSON() ?? given) : given,
  )
  // Such as a token's promise that was not awaited.
  const isText = typeof given === 'string' || (typeof given !== 'function' && !NO_TEXT.test(value))
  if (isText && !INVALID_VALUE.test(value)) return value
  // The value stays out of the message: it may be a secret.
  throw invalidInput(
    `headers.${name}`,
    isText ? 'has a character that HTTP does not allow' : 'must be text or a number',
  )
}

export function joinHeaderValues(name: string, values: readonly string[]): string {
  // A cookie's expiry date holds a comma, so a comma cannot separate cookies.
  return values.join(name === 'set-cookie' ? '\n' : ', ')
}

/** The media type of a Content-Type, in lower case and without parameters. */
export function mediaType(contentType: string | undefined): string {
  if (contentType === undefined) return ''
  const end = contentType.indexOf(';')
  return (end === -1 ? contentType : contentType.slice(0, end)).trim().toLowerCase()
}

/** The time by the API's clock. Its Date header has whole seconds, so ours is better while the two agree. */
export function apiTime(headers: HeaderMap): number {
  const theirs = Date.parse(headers.date ?? '')
  return Math.abs(Date.now() - theirs) > 2000 ? theirs : Date.now()
}

/** Retry-After in milliseconds, where it gives seconds. */
export function readRetrySeconds({ 'retry-after': value = '' }: HeaderMap): number | undefined {
  return /^\s*\d+(\.\d+)?\s*$/.test(value) ? Math.ceil(Number(value) * 1000) : undefined
}

/** Retry-After in milliseconds, from seconds or a date (RFC 9110, section 10.2.3). */
export function readRetryAfter(headers: HeaderMap): number | undefined {
  const value = headers['retry-after']?.trim()
  if (!value || !/[a-z]/i.test(value)) return readRetrySeconds(headers)
  // The oldest of HTTP's date forms names no zone, and means GMT.
  const wait = Date.parse(/\d:\d\d \d{4}$/.test(value) ? `${value} GMT` : value) - apiTime(headers)
  return Number.isNaN(wait) ? undefined : Math.max(0, wait)
}

/** Like `mergeHeaders`, except that cookies add up. */
export function addHeaders(
  base: Readonly<HeaderMap> | undefined,
  extra: Readonly<HeaderMap> | undefined,
): HeaderMap {
  const merged = mergeHeaders(base, extra)
  if (base?.cookie === undefined || merged.cookie === base.cookie || merged.cookie === undefined)
    return merged
  const nameOf = (pair: string): string => pair.split('=')[0]!
  const added = new Set(merged.cookie.split(/; */).map(nameOf))
  const kept = base.cookie.split(/; */).filter((pair) => !added.has(nameOf(pair)))
  return { ...merged, cookie: [...kept, merged.cookie].join('; ') }
}
