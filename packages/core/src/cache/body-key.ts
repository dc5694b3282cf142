import { stringifyJson } from '../http/json.ts'
import type { ApiRequest } from '../http/request.ts'
import { isStream } from '../util/async/streams.ts'
import { asBytes, isKind } from '../util/data/body-kinds.ts'
import { isPlainObject } from '../util/data/objects.ts'
import { toBase64 } from '../util/text/bytes.ts'

/** Equal for bodies that differ only in the order of their keys. `undefined` for one that cannot be read at once. */
export function bodyKey({ body, bodyFormat }: ApiRequest): string | undefined {
  if (body === undefined) return ''
  try {
    return JSON.stringify([
      typeof bodyFormat === 'object' ? bodyFormat.contentType : bodyFormat,
      tagged(body),
    ])
  } catch {
    return undefined
  }
}

function tagged(value: unknown): unknown {
  if (typeof value === 'function' || isStream(value)) throw new TypeError('unreadable')
  if (Array.isArray(value)) return ['list', value.map(tagged)]
  const form = ['URLSearchParams', 'FormData'].find((kind) => isKind(value, kind))
  if (form || isPlainObject(value)) {
    const entries = form ? [...(value as FormData)] : Object.entries(value as object)
    // By name only: the order of one name's values may matter to the API.
    const sorted = entries.toSorted(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0))
    return [form, sorted.flatMap(([name, item]) => (item === undefined ? [] : [name, tagged(item)]))]
  }
  const bytes = asBytes(value)
  // `stringifyJson` refuses a Blob, and whatever else it cannot see into.
  return bytes ? ['bytes', toBase64(bytes)] : [typeof value, stringifyJson(value)]
}
