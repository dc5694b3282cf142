import { fromBase64, toBase64 } from '../text/bytes.ts'
import { isObject, mapValues } from './objects.ts'

// JSON that keeps what entities hold beyond it: a Date is { "$date": "…" }, a bigint { "$bigint": "…" }.
// A key of the data that starts with "$" gets one more, so that data can never pose as a tag.

const REVIVERS: Record<string, (content: never) => unknown> = {
  $date: (text: string | null) => new Date(text ?? Number.NaN),
  $bigint: (digits: string) => BigInt(digits),
  $number: (text: string) => Number(text),
  $bytes: (text: string) => fromBase64(text),
  $url: (href: string) => new URL(href),
  $set: (items: unknown[]) => new Set(untag(items) as unknown[]),
  $map: (entries: unknown[]) => new Map(untag(entries) as [unknown, unknown][]),
}

/** Returns a value that `JSON.stringify` writes without loss. */
export function tag(value: unknown): unknown {
  if (typeof value === 'bigint') return { $bigint: String(value) }
  if (typeof value === 'number' && !Number.isFinite(value)) return { $number: String(value) }
  if (Array.isArray(value)) return value.map(tag)
  if (!isObject(value)) return value
  if (value instanceof Date) return { $date: value.toJSON() }
  if (value instanceof Uint8Array) return { $bytes: toBase64(value) }
  if (value instanceof URL) return { $url: value.href }
  if (value instanceof Set) return { $set: tag([...value]) }
  if (value instanceof Map) return { $map: tag([...value]) }
  if (typeof value.toJSON === 'function') return tag(value.toJSON())
  return renameKeys(mapValues(value, tag), (key) => (key.startsWith('$') ? `$${key}` : key))
}

/** The inverse of `tag`. Throws on a tag with unusable content. */
export function untag(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(untag)
  if (!isObject(value)) return value
  const [first = '', second] = Object.keys(value)
  if (second === undefined && Object.hasOwn(REVIVERS, first)) return REVIVERS[first]!(value[first] as never)
  return renameKeys(mapValues(value, untag), (key) => (key.startsWith('$$') ? key.slice(1) : key))
}

function renameKeys(
  record: Record<string, unknown>,
  rename: (key: string) => string,
): Record<string, unknown> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [rename(key), value]))
}
