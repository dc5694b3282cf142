import { STRING_OR_NUMBER } from '../http/json.ts'
import type { JsonSource } from '../schema/exact-digits.ts'
import { mappingOf, type Schema } from '../schema/schema.ts'
import { readPath } from '../util/data/dotted-path.ts'
import { ExactNumber } from '../util/data/exact-number.ts'
import { isObject, setOwn } from '../util/data/objects.ts'
import type { Values } from './model.ts'
import { partsOf } from './parts.ts'

/** Puts the digits of the text where `value` has a rounded decimal. Node 20's `JSON.parse` does not show its source. */
export function restoreDigits(
  schema: Schema,
  value: unknown,
  source: JsonSource,
): { value: unknown } | undefined {
  const twin = withNumbersAsText(source.text())
  if (twin === undefined) return undefined
  let isChanged = false

  function restore(own: Schema, parsed: unknown, spelled: unknown): unknown {
    if (typeof parsed === 'number' || typeof parsed === 'bigint') {
      if (typeof spelled !== 'string' || Number(spelled) !== Number(parsed)) return parsed
      if (mappingOf(own)?.isExact) {
        isChanged = true
        return new ExactNumber(spelled)
      }
    } else if (typeof parsed !== 'object' || parsed === null) return parsed
    const { model, inner, isList } = partsOf(own, parsed, 'api')
    if (inner && !isList) return restore(inner, parsed, spelled)
    if (inner && Array.isArray(parsed) && Array.isArray(spelled)) {
      for (const [index, item] of parsed.entries()) parsed[index] = restore(inner, item, spelled[index])
    }
    for (const field of model && isObject(parsed) ? model.readable : []) {
      const keys: string[] = []
      const before = readPath(parsed, field.key, keys)
      const exact = restore(field.schema, before, readPath(spelled, field.key))
      if (exact === before) continue
      const last = keys.pop()!
      setOwn(
        keys.reduce((holder, key) => holder[key] as Values, parsed as Values),
        last,
        exact,
      )
    }
    return parsed
  }

  const isWrapped = source.place !== undefined && typeof twin === 'object'
  const restored = restore(schema, value, isWrapped ? readPath(twin, source.place) : twin)
  return isChanged ? { value: restored } : undefined
}

/** The same JSON, with text for each number that a double would spell otherwise. `undefined` where there is none. */
function withNumbersAsText(text: string): unknown {
  const quoted = text.replace(STRING_OR_NUMBER, (token) =>
    token[0] === '"' || String(Number(token)) === token ? token : `"${token}"`,
  )
  try {
    return quoted.length === text.length ? undefined : JSON.parse(quoted)
  } catch {
    // A codec read it, from another format.
    return undefined
  }
}
