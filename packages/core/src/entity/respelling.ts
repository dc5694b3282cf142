import { innermost, mappingOf, type Schema } from '../schema/schema.ts'
import { isVerbatim } from '../schema/structure.ts'
import { ignore, isPromise } from '../util/async/maybe-promise.ts'
import type { EntityField, Values } from './model.ts'
import { partsOf } from './parts.ts'

/**
 * Whether encoding a value may give other bytes than those that it was read from, as `"01234"` is read as 1234.
 * It depends on the definition alone, so that every process decides the same.
 */
export function mayRespell(field: EntityField, value: unknown): boolean {
  // The dots may be part of the API's key.
  return value !== undefined && (field.path.length > 1 || mayChange(field.schema, value))
}

function mayChange(schema: Schema, value: unknown): boolean {
  const mapping = mappingOf(schema)
  if (value === null) return false
  if (!mapping) return !isVerbatim(schema)
  const { model, inner, isList } = partsOf(schema, value, 'app')
  if (model) return model.writable.some((field) => mayRespell(field, (value as Values)[field.name]))
  if (!inner) return !mapping.isVerbatim
  return isList
    ? Array.isArray(value) && value.some((item) => mayChange(inner, item))
    : mayChange(inner, value)
}

/** Whether a `field` converts a JSON number, as for a unit, and accepts no text for it. Such a value has one spelling. */
export function convertsUnit({ schema, path }: EntityField, value: unknown): boolean {
  const inner = innermost(schema)
  const mapping = mappingOf(inner)
  if (typeof value !== 'number' || path.length > 1 || mapping?.isScalar) return false
  try {
    const encoded = mapping?.convert?.(value)
    if (typeof encoded !== 'number') return false
    const asText = inner['~standard'].validate(String(encoded))
    if (isPromise(asText)) asText.catch(ignore)
    return 'issues' in asText && asText.issues !== undefined
  } catch {
    // The check of the input reports it.
    return false
  }
}

/** Whether the definition leaves it open if this number is written as text. */
export function hasOpenForm({ schema, readable }: EntityField, value: unknown): boolean {
  return (
    readable && (value ?? undefined) !== undefined && mappingOf(innermost(schema))?.encodeAs !== undefined
  )
}

/** Writes a number as text, or not, as the item has it now. */
export function inFormOf(raw: unknown, { schema }: EntityField, given: unknown, encoded: unknown): unknown {
  const encodeAs = raw === undefined ? undefined : mappingOf(innermost(schema))?.encodeAs
  const sample = encodeAs && [raw].flat(Infinity).find((item) => item !== null)
  if (sample === undefined) return encoded
  const form = typeof sample === 'string' ? 'text' : 'number'
  const encode = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(encode) : (encodeAs!(value, form) ?? value)
  return given === undefined ? encoded : encode(given)
}
