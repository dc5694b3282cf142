import type { Credentials } from '../call/authenticator.ts'
import { cardNumbersIn, isCardField } from '../errors/card-data.ts'
import { isSensitiveName, REDACTED, redactText, redactUrl, secretForms } from '../errors/redact.ts'
import type { HeaderMap } from '../http/headers.ts'
import type { ApiRequest } from '../http/request.ts'
import type { ApiResponse } from '../http/response.ts'
import { isPlainObject, mapValues } from '../util/data/objects.ts'

const SHOWN_CHARACTERS = 2000
/** A body is redacted whole before it is cut, so a larger one shows only its size. */
const LARGEST_READ = 256 * 1024

interface Described {
  readonly headers: HeaderMap
  readonly body: string | undefined
}

/** Adds the body's own secrets to `secrets`, as the answer may echo them. */
export function describeRequest(
  { headers, body }: ApiRequest,
  credentials: Credentials | undefined,
  secrets: string[],
): Described {
  return describe({ ...headers, ...mapValues(credentials?.headers ?? {}, () => REDACTED) }, body, secrets)
}

export function describeResponse(response: ApiResponse, secrets: string[]): Described {
  const { headers, body, size, mediaType } = response
  const isText = size <= LARGEST_READ && /^$|^text|json|xml$|urlencoded/.test(mediaType)
  return describe(
    headers,
    body ?? (size ? (isText ? response.text() : `[${size} bytes]`) : undefined),
    secrets,
  )
}

function describe(headers: HeaderMap, body: unknown, secrets: string[]): Described {
  let text: string | undefined
  try {
    text = body === undefined ? undefined : bodyText(body, secrets)
    text &&= redactText(text, [...secrets, ...cardNumbersIn(text)])
  } catch {
    // Such as a body with a cycle, for which the codec has the better error.
    text = '[unreadable]'
  }
  return {
    headers: mapValues(headers, (value, name) =>
      isSensitiveName(name) ? REDACTED : redactText(redactUrl(value), secrets),
    ),
    body: text && text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text,
  }
}

function bodyText(body: unknown, secrets: string[]): string {
  if (typeof body === 'string') {
    if (body.length > LARGEST_READ) return `[${body.length} characters]`
    try {
      body = JSON.parse(body)
    } catch {
      return redactPairs(body as string)
    }
  }
  const keys = new Map<unknown, string>()
  return JSON.stringify(body, function (this: Record<string, unknown>, key, value: unknown) {
    if (typeof value === 'object') keys.set(value, key)
    if (isSensitiveName(key) || isCardField(`${keys.get(this)}.${key}`)) {
      if (typeof value === 'string') secrets.push(...secretForms([value]))
      return REDACTED
    }
    // Here too, since JSON would escape a secret out of recognition.
    if (typeof value === 'string') return redactText(redactPairs(value), secrets)
    if (typeof value === 'bigint') return `${value}`
    if (ArrayBuffer.isView(this[key])) return `[${this[key].byteLength} bytes]`
    const isOpaque = value && typeof value === 'object' && !Array.isArray(value) && !isPlainObject(value)
    return isOpaque ? `[${value.constructor.name}]` : value
  })
}

/** Named values in forms, URLs, XML and JSON that does not parse. */
function redactPairs(text: string): string {
  const name = /(?<![\w.%:-])([\w.%:-]+)(?=("\s*:\s*|\]?=|(?:\s[^<>]{0,200})?>(?:<!\[CDATA\[)?))/g
  let clean = ''
  let copied = 0
  for (const { 1: key, 2: lead, index } of text.matchAll(name)) {
    if (index < copied || text.endsWith('</', index) || !isSensitiveName(key!)) continue
    const start = index + key!.length + lead!.length
    const value = lead!.endsWith('=') ? /"[^"]*"?|'[^']*'?|[^&\s]*/y : /"(?:\\.|[^"\\])*"?|[^<]*/y
    value.lastIndex = start
    clean += text.slice(copied, start) + REDACTED
    copied = start + value.exec(text)![0].length
  }
  return clean + text.slice(copied)
}
