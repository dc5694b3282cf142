import { withoutCoercedNull } from '../schema/coerced-null.ts'
import { UNFIT } from '../schema/encode.ts'
import { type Schema, toIssue } from '../schema/schema.ts'
import { readPath } from '../util/data/dotted-path.ts'
import { isObject, setOwn } from '../util/data/objects.ts'
import { type EntityModel, recompute } from './model.ts'
import { sources } from './origins.ts'
import { partsOf } from './parts.ts'

/** Reads what fits, and keeps a declared value that does not as it came. Undeclared keys stay behind. */
export async function salvage(schema: Schema, value: unknown): Promise<unknown> {
  const result = await withoutCoercedNull(schema, value, await schema['~standard'].validate(value))
  if (!result.issues) return result.value
  const { model, inner, isList } = partsOf(schema, value, 'api')
  if (model && isObject(value)) return salvageEntity(model, value)
  if (inner && !isList) return salvage(inner, value)
  if (inner && Array.isArray(value)) return Promise.all(value.map((item) => salvage(inner, item)))
  return declaredPart(schema, value, [], (whole) => whole)
}

async function salvageEntity(model: EntityModel, source: object): Promise<object> {
  const entity: Record<string, unknown> = {}
  for (const { name, key, schema } of model.readable) {
    // Of a value that is no member, nothing is declared but what says so.
    if (model.union && name !== model.union.discriminator && name !== model.id) continue
    const value = await salvage(schema, readPath(source, key))
    if (value !== undefined) setOwn(entity, name, value)
  }
  recompute(model, entity)
  sources.set(entity, source as Record<string, unknown>)
  return entity
}

const MOST_SIBLINGS = 30

/** A Standard Schema does not list its keys. One is declared if the schema objects to `UNFIT` in its place. */
async function declaredPart(
  schema: Schema,
  value: unknown,
  path: readonly (string | number)[],
  within: (replacement: unknown) => unknown,
): Promise<unknown> {
  if (Array.isArray(value)) {
    // Each item is tried alone, so that the cost grows with the list and not with its square.
    return Promise.all(
      value.map((item) => declaredPart(schema, item, [...path, 0], (next) => within([next]))),
    )
  }
  if (!isObject(value)) return value
  // Likewise each key, beside only a few plain values, among which a union finds its discriminator.
  const plain = Object.entries(value).filter(([, item]) => typeof item !== 'object' || item === null)
  const siblings = Object.fromEntries(plain.slice(0, MOST_SIBLINGS))
  const entries: [string, unknown][] = []
  for (const [key, item] of Object.entries(value)) {
    const place = [...path, key]
    const withItem = (next: unknown): unknown => within({ ...siblings, [key]: next })
    if (await objectsAt(schema, withItem(UNFIT), place))
      entries.push([key, await declaredPart(schema, item, place, withItem)])
  }
  return Object.fromEntries(entries)
}

async function objectsAt(
  schema: Schema,
  value: unknown,
  place: readonly (string | number)[],
): Promise<boolean> {
  try {
    const { issues = [] } = await schema['~standard'].validate(value)
    return Array.from(issues).some((issue) => {
      // Valibot's strict objects complain at the place of a key that they do not know.
      if ((issue as { expected?: unknown }).expected === 'never') return false
      const { path } = toIssue(issue)
      return place.every((part, index) => path[index] === part)
    })
  } catch {
    // A coercion read it.
    return true
  }
}
