import { after, gather, type MaybePromise } from '../util/async/maybe-promise.ts'
import { same } from '../util/data/deep.ts'
import { isComposite, type Result, type Schema } from './schema.ts'

type Path = (string | number)[]
type Parts = Record<string | number, unknown>

const MESSAGE = 'is null, which the schema turns into a value; make it nullable'

const EPOCH = '1970-01-01T00:00:00.000Z'

/** Refuses a `null` that a coercion made into 1970, 0 or "null". One that a schema replaces on purpose passes. */
export function withoutCoercedNull(schema: Schema, raw: unknown, result: Result): MaybePromise<Result> {
  const suspects = result.issues ? undefined : findSuspects(raw, result.value)
  if (result.issues || !suspects) return result
  const readWith = (path: Path, standIn: unknown): MaybePromise<unknown> =>
    after(schema['~standard'].validate(withValue(raw, path, standIn)), (probed) =>
      probed.issues ? undefined : valueAt(probed.value, path),
    )
  // Only a coercion also makes a value of `true`, and only a fallback makes the same of an absence.
  const isCoerced = (path: Path): MaybePromise<boolean> =>
    after(readWith(path, true), (ofTrue) =>
      isCoercedTrue(ofTrue) && !declaresNull(schema, path)
        ? after(readWith(path, undefined), (ofNone) => !same(ofNone, valueAt(result.value, path)))
        : false,
    )
  // One item speaks for its list, so that the cost does not grow with the square.
  const samples = [...new Map(suspects.map((path) => [placeOf(path), path])).values()]
  return after(gather(samples.map(isCoerced)), (verdicts) => {
    const places = new Set(samples.filter((_, index) => verdicts[index]).map(placeOf))
    const coerced = suspects.filter((path) => places.has(placeOf(path)))
    return coerced.length > 0 ? { issues: coerced.map((path) => ({ message: MESSAGE, path })) } : result
  })
}

/** Reads a value that has no field around it to watch for such a `null`. */
export function readValue(schema: Schema, raw: unknown): MaybePromise<Result> {
  const result = schema['~standard'].validate(raw)
  if (typeof raw !== 'object' || isComposite(schema)) return result
  return after(result, (read) => withoutCoercedNull(schema, raw, read))
}

function placeOf(path: Path): string {
  return JSON.stringify(path.map((key) => (typeof key === 'number' ? 0 : key)))
}

interface JsonSchema {
  readonly type?: string | readonly string[]
  readonly anyOf?: readonly JsonSchema[]
  readonly items?: JsonSchema
  readonly properties?: Readonly<Record<string, JsonSchema>>
}

const described = new WeakMap<Schema, JsonSchema>()

/** No probe tells `.nullable().transform((n) => n ?? 0)` from the coercion inside it, but its JSON Schema does. */
function declaresNull(schema: Schema, path: Path): boolean {
  if (!described.has(schema)) described.set(schema, describe(schema))
  return allowsNull(described.get(schema), path)
}

function describe(schema: Schema): JsonSchema {
  const { jsonSchema } = schema['~standard'] as { jsonSchema?: { input(options: object): JsonSchema } }
  try {
    return jsonSchema?.input({ target: 'draft-2020-12', libraryOptions: { unrepresentable: 'any' } }) ?? {}
  } catch {
    return {}
  }
}

function allowsNull(node: JsonSchema | undefined, path: Path): boolean {
  if (!node) return false
  if (node.anyOf) return node.anyOf.some((option) => allowsNull(option, path))
  const [key, ...rest] = path
  if (key === undefined) return [node.type].flat().includes('null')
  return allowsNull(typeof key === 'number' ? node.items : node.properties?.[key], rest)
}

function findSuspects(raw: unknown, read: unknown): Path[] | undefined {
  if (raw === null)
    return read === 0 || read === 'null' || read === EPOCH || (read instanceof Date && +read === 0)
      ? [[]]
      : undefined
  if (raw === read || typeof raw !== 'object' || typeof read !== 'object' || read === null) return undefined
  let found: Path[] | undefined
  for (const key of Array.isArray(raw) ? raw.keys() : Object.keys(raw)) {
    const inner = (raw as Parts)[key]
    if (typeof inner !== 'object') continue
    for (const path of findSuspects(inner, (read as Parts)[key]) ?? []) (found ??= []).push([key, ...path])
  }
  return found
}

function withValue(value: unknown, [key, ...rest]: Path, standIn: unknown): unknown {
  if (key === undefined) return standIn
  const inner = withValue((value as Parts)[key], rest, standIn)
  return Array.isArray(value) ? value.with(key as number, inner) : { ...(value as Parts), [key]: inner }
}

function valueAt(value: unknown, path: Path): unknown {
  return path.reduce((inner, key) => (inner as Parts | undefined)?.[key], value)
}

function isCoercedTrue(value: unknown): boolean {
  return (
    value === 1 ||
    value === 'true' ||
    value === '1970-01-01T00:00:00.001Z' ||
    (value instanceof Date && +value === 1)
  )
}
