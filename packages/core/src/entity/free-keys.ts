import { readValue } from '../schema/coerced-null.ts'
import { encodeValue } from '../schema/one-way.ts'
import {
  failure,
  type Form,
  nestIssues,
  type Result,
  type Schema,
  wholly,
  type Writing,
} from '../schema/schema.ts'
import { after, gather, type MaybePromise } from '../util/async/maybe-promise.ts'
import { setOwn } from '../util/data/objects.ts'
import type { EntityField, EntityModel, Values } from './model.ts'

/** The names, or the API's top-level keys, that an entity's fields take up. */
function takenKeys(model: EntityModel, form: Form): Set<string> {
  const fields = [...model.fields, ...model.readable, ...(model.withheld ?? [])]
  return new Set(
    form === 'api'
      ? fields.flatMap(({ key, path }) => [key, path[0]!])
      : [...fields.map(({ name }) => name), ...model.computed.map(([name]) => name)],
  )
}

export function freeKeys(model: EntityModel, value: Values, form: Form): string[] {
  const taken = takenKeys(model, form)
  return Object.keys(value).filter((key) => !taken.has(key) && value[key] !== undefined)
}

/** The entity as if it declared each free key of this value. */
export function withFreeFields(model: EntityModel, schema: Schema, value: Values, form: Form): EntityModel {
  const clashing = takenKeys(model, form === 'api' ? 'app' : 'api')
  const standard = schema['~standard']
  const flags = { direct: false, readable: true, writable: true, tracked: true }
  const free = freeKeys(model, value, form)
    .filter((key) => !clashing.has(key))
    .map((key): EntityField => ({ name: key, key, path: [key], schema, standard, ...flags }))
  return {
    ...model,
    rest: undefined,
    fields: [...model.fields, ...free],
    readable: [...model.readable, ...free],
    writable: [...model.writable, ...free],
  }
}

/** Adds the free keys of `given` to what its fields came to. It is a write where there is `writing`. */
export function withFreeKeys(
  model: EntityModel,
  given: Values,
  declared: MaybePromise<Result>,
  writing?: Writing,
): MaybePromise<Result> {
  const keys = freeKeys(model, given, writing ? 'app' : 'api')
  const clashing = takenKeys(model, writing ? 'api' : 'app')
  const convert = (key: string): MaybePromise<Result> => {
    if (clashing.has(key)) return failure('is a free key with the name of a field')
    return writing
      ? encodeValue(model.rest!, given[key], wholly(writing))
      : readValue(model.rest!, given[key])
  }
  return after(gather([declared, ...keys.map(convert)]), ([whole, ...free]) => {
    const issues = free.flatMap((result, index) =>
      nestIssues(result.issues ?? [], keys[index]!, keys[index], model.name),
    )
    if (whole!.issues || issues.length > 0) return { issues: [...(whole!.issues ?? []), ...issues] }
    for (const [index, key] of keys.entries())
      setOwn(whole!.value as Values, key, (free[index] as { value: unknown }).value)
    return whole!
  })
}
