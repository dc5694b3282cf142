import type { EntityModel } from '../../entity/model.ts'
import { mappingOf, type Result, type Schema } from '../../schema/schema.ts'
import { structureOf } from '../../schema/structure.ts'
import { ignore, isPromise } from '../../util/async/maybe-promise.ts'
import { same } from '../../util/data/deep.ts'
import { tag } from '../../util/data/tagged-json.ts'
import type { Outline } from '../../model/routes/format.ts'
import { typeMark } from '../../model/routes/outlines.ts'

const DAY = '2000-01-01'
const TEXTS = ['1', 'a', 'a@example.com', 'https://example.com', '00000000-0000-4000-8000-000000000000']
const SAMPLES = [...TEXTS, 1, 1n, true, DAY, `${DAY}T00:00:00Z`, new Date(DAY), new File(['a'], 'a')]

function attempt({ '~standard': standard }: Schema, value: unknown): Result | undefined {
  try {
    const result = standard.validate(value)
    if (!isPromise(result)) return result
    result.catch(ignore)
  } catch {
    // A schema that throws on a sample does not take it.
  }
  return undefined
}

/** No sample is likely to be one of an enum's values, so its JSON Schema is asked. */
function listedValues(schema: Schema): unknown[] {
  const { inner, isList, isLazy } = mappingOf(schema) ?? {}
  if (inner) return isList || isLazy ? [] : listedValues(inner)
  type Listing = { enum?: unknown[]; const?: unknown; anyOf?: Listing[] }
  const valuesOf = (json?: Listing): unknown[] =>
    json?.enum ?? json?.anyOf?.flatMap(valuesOf) ?? [json?.const]
  try {
    const { jsonSchema } = schema['~standard'] as { jsonSchema?: { input(options: object): Listing } }
    return valuesOf(jsonSchema?.input({ target: 'draft-2020-12' })).slice(0, 3)
  } catch {
    return []
  }
}

const MARKS: Readonly<Record<string, string>> = { string: 's', number: 'n', boolean: 't', null: '' }

/** The marks of a schema whose own definition names its types, and which converts nothing. */
function declaredTypes(schema: Schema): string | undefined {
  const { type = '', options, isVerbatim } = structureOf(schema)
  const marks = options?.map(declaredTypes) ?? [MARKS[type]]
  if (!isVerbatim || marks.includes(undefined)) return undefined
  return ['s', 'n', 't'].filter((mark) => marks.join('').includes(mark)).join('')
}

/** What a transform returns, or a schema of an unknown library, shows only in its results for samples. */
function sampledTypes(schema: Schema): string {
  const read = (samples: unknown[]): string[] =>
    samples.flatMap((sample) => {
      const result = sample === undefined ? undefined : attempt(schema, sample)
      return result && !result.issues && result.value !== undefined ? typeMark(result.value) : []
    })
  const marks = read(SAMPLES)
  return [...new Set(marks.length > 0 ? marks : read(listedValues(schema)))].join('').replace(/[a0]/g, '')
}

/** `shared` names the fields that other bodies have, with whether each of those has this very schema. */
export function toOutline(
  model: EntityModel,
  isWritten: boolean,
  shared: ReadonlyMap<string, boolean> = new Map(),
): Outline {
  const fields: Record<string, string> = {}
  const defaults: Record<string, unknown> = {}
  const keys: Record<string, string> = {}
  for (const field of model.fields) {
    const { name, schema } = field
    const writable = isWritten && field.writable
    const absent = attempt(schema, undefined)
    const isUsed = writable || name === model.id || shared.has(name)
    const types = isUsed || absent?.issues ? (declaredTypes(schema) ?? sampledTypes(schema)) : ''
    if (absent && !absent.issues && absent.value !== undefined && absent.value !== 'undefined') {
      // One that is made anew each time, such as the time, is the server's to fill.
      if (!(absent.value instanceof Date) && same(absent, attempt(schema, undefined)))
        defaults[name] = absent.value
    }
    if (!isUsed && !(name in defaults) && !types.includes('d')) continue
    const asNull = attempt(schema, null)
    if (writable && !field.direct && /\.\d+$/.test(field.key)) keys[name] = field.key
    fields[name] = [
      writable && 'w',
      !field.readable && 'h',
      !field.tracked && 'u',
      absent?.issues && !model.union && 'r',
      asNull && !asNull.issues && (asNull.value ?? null) === null && '0',
      shared.get(name) && types === '' ? 'a' : types,
    ]
      .filter(Boolean)
      .join('')
  }
  const discriminator = isWritten && model.union?.discriminator
  return {
    fields,
    ...(Object.keys(defaults).length > 0 && { defaults: tag(defaults) as object }),
    ...(Object.keys(keys).length > 0 && { keys }),
    ...(discriminator && { tag: discriminator }),
    ...(isWritten && model.rest && { open: true }),
  }
}
