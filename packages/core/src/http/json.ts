import { InputError, ParseError } from '../errors/errors.ts'
import { isStream } from '../util/async/streams.ts'
import { isExactNumber } from '../util/data/exact-number.ts'
import { randomId } from '../util/text/random.ts'
import { describeJsonFault } from './json-fault.ts'

/** An integer of fewer digits always fits a number. */
const LONG = 16
export const STRING_OR_NUMBER: RegExp = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g

/** `JSON.parse`, except that an integer too large for a number becomes a bigint. */
export function parseJson(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text)
    return hasLongDigitRun(text) ? parseWithBigInts(text, value) : value
  } catch {
    // Not the engine's message, which differs between engines and quotes the body, secrets included.
    throw new ParseError(`the body is not valid JSON${describeJsonFault(text)}`)
  }
}

/** Looks at every 16th character, which a long run cannot miss. A regular expression costs as much as the parse. */
function hasLongDigitRun(text: string): boolean {
  for (let index = LONG - 1; index < text.length; index += LONG) {
    if (!isDigitAt(text, index)) continue
    let start = index
    while (start > 0 && isDigitAt(text, start - 1)) start--
    let end = index + 1
    while (end < text.length && end - start < LONG && isDigitAt(text, end)) end++
    if (end - start >= LONG) return true
  }
  return false
}

function isDigitAt(text: string, index: number): boolean {
  const code = text.charCodeAt(index)
  return code >= 48 && code <= 57
}

function parseWithBigInts(text: string, rounded: unknown): unknown {
  const marker = randomId()
  const marked = text.replace(STRING_OR_NUMBER, (token) => {
    const [, digits, point] = /^(-?\d{16,})(\.0+)?$/.exec(token) ?? []
    if (digits === undefined) return token
    // Written with ".0" it is likely a float, and stays one unless that would change its digits.
    const fits = point ? String(Number(digits)) === digits : Number.isSafeInteger(Number(digits))
    return fits ? token : `"${marker}${digits}"`
  })
  if (marked.length === text.length) return rounded
  return JSON.parse(marked, (_key, value: unknown) =>
    typeof value === 'string' && value.startsWith(marker) ? BigInt(value.slice(marker.length)) : value,
  )
}

/** The name of a built-in such as Map, Blob or FormData, whose content `JSON.stringify` cannot see. */
function opaqueKind(value: unknown): string | undefined {
  if (isStream(value)) return 'stream'
  if (value instanceof RegExp) return 'RegExp'
  if (value instanceof Error && Object.keys(value).length === 0) return 'Error'
  const kind = (value as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag]
  return kind && (ArrayBuffer.isView(value) || Object.keys(value as object).length === 0) ? kind : undefined
}

/** `JSON.stringify`, except that a bigint or an ExactNumber goes out as its digits, and what it would lose is refused. */
export function stringifyJson(value: unknown): string {
  let marker: string | undefined
  function replace(this: Record<string, unknown>, key: string, item: unknown): unknown {
    // From the holder, as an app may have given BigInt a `toJSON`.
    const original = this[key]
    if (typeof original === 'bigint' || (original !== item && isExactNumber(original)))
      return `${(marker ??= randomId())}${String(original)}`
    if (typeof item === 'number' && !Number.isFinite(item)) throw new TypeError(`"${key}" is ${item}`)
    if (item === null && original instanceof Date) throw new TypeError(`"${key}" is an invalid date`)
    // JSON would write null in its place.
    if (Array.isArray(this) && /^(undefined|function|symbol)$/.test(typeof item))
      throw new TypeError(`item ${key} of a list is ${item === undefined ? item : `a ${typeof item}`}`)
    const kind = typeof item === 'symbol' ? 'symbol' : opaqueKind(item)
    if (kind) throw new TypeError(`${key ? `"${key}"` : 'it'} is of type ${kind}`)
    return item
  }
  try {
    const text = JSON.stringify(value, replace)
    return marker === undefined ? text : text.replace(new RegExp(`"${marker}(-?\\d[\\d.eE+-]*)"`, 'g'), '$1')
  } catch (error) {
    throw new InputError(`the body cannot be written as JSON: ${(error as Error).message.split('\n')[0]}`)
  }
}
