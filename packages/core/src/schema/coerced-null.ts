import { after, type MaybePromise } from '../util/async/maybe-promise.ts'
import { isComposite, type Result, type Schema } from './schema.ts'

type Path = (string | number)[]
type Parts = Record<string | number, unknown>

const MESSAGE = 'is null, which the schema turns into a value; make it nullable'

/**
 * Refuses a `null` that a coercion made into 1970, 0 or "null". One that a schema replaces on purpose passes: only a
 * coercion also makes a value of `true`.
 */
export function withoutCoercedNull(schema: Schema, raw: unknown, result: Result): MaybePromise<Result> {
  const suspects = result.issues ? undefined : findSuspects(raw, result.value)
  if (!suspects) return result
  const probe = suspects.reduce((value, path) => withTrue(value, path), raw)
  return after(schema['~standard'].validate(probe), (probed) => {
    const coerced = probed.issues ? [] : suspects.filter((path) => isCoercedTrue(valueAt(probed.value, path)))
    return coerced.length > 0 ? { issues: coerced.map((path) => ({ message: MESSAGE, path })) } : result
  })
}

/** Reads a value that has no field around it to watch for such a `null`. */
export function readValue(schema: Schema, raw: unknown): MaybePromise<Result> {
  const result = schema['~standard'].validate(raw)
  if (typeof raw !== 'object' || isComposite(schema)) return result
  return after(result, (read) => withoutCoercedNull(schema, raw, read))
}

function findSuspects(raw: unknown, read: unknown): Path[] | undefined {
  if (raw === null)
    return read === 0 || read === 'null' || (read instanceof Date && +read === 0) ? [[]] : undefined
  if (raw === read || typeof raw !== 'object' || typeof read !== 'object' || read === null) return undefined
  let found: Path[] | undefined
  for (const key of Array.isArray(raw) ? raw.keys() : Object.keys(raw)) {
    const inner = (raw as Parts)[key]
    if (typeof inner !== 'object') continue
    for (const path of findSuspects(inner, (read as Parts)[key]) ?? []) (found ??= []).push([key, ...path])
  }
  return found
}

function withTrue(value: unknown, [key, ...rest]: Path): unknown {
  if (key === undefined) return true
  const inner = withTrue((value as Parts)[key], rest)
  return Array.isArray(value) ? value.with(key as number, inner) : { ...(value as Parts), [key]: inner }
}

function valueAt(value: unknown, path: Path): unknown {
  return path.reduce((inner, key) => (inner as Parts | undefined)?.[key], value)
}

function isCoercedTrue(value: unknown): boolean {
  return value === 1 || value === 'true' || (value instanceof Date && +value === 1)
}
