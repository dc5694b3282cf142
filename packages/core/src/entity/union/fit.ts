import { type Form, mappingOf, type Result, type Schema } from '../../schema/schema.ts'
import { isBottomless, own } from '../../util/data/deep.ts'
import { readPath } from '../../util/data/dotted-path.ts'
import { isObject, isPlainObject } from '../../util/data/objects.ts'
import { freeKeys } from '../free-keys.ts'
import { type EntityModel, modelOf, shapeOf } from '../model.ts'

/** What the winner of a union lost, by its result, so that a union around it need not choose again. */
export const losses: WeakMap<object, number> = /* @__PURE__ */ new WeakMap()

/** How many keys of `given`, at any depth, a schema left behind in making `made` of it. */
export function lossOf(schema: Schema, given: unknown, made: unknown, form: Form): number {
  const mapping = mappingOf(schema)
  if (!mapping) return plainLoss(given, made)
  if (given === undefined || given === null) return 0
  if (mapping.members) return losses.get(made as object) ?? 0
  // A value that an open enum does not list breaks a tie, and never outweighs a lost key.
  if (mapping.known) return mapping.known.includes(given) ? 0 : 1e-6
  const inner = mapping.inner ?? mapping.select?.(given, form)
  if (inner && !mapping.isList) return lossOf(inner, given, made, form)
  if (inner && Array.isArray(given))
    return sum(given, (item, index) => lossOf(inner, item, (made as unknown[])[index], form))
  const model = modelOf(schema)
  if (!model || !isObject(given) || !isObject(made)) return 0
  const shape = shapeOf(model, given, form)
  const inside =
    form === 'api'
      ? sum(shape.readable, (field) =>
          lossOf(field.schema, readPath(given, field.key), own(made, field.name), form),
        )
      : sum(shape.writable, (field) =>
          lossOf(field.schema, own(given, field.name), readPath(made, field.key), form),
        )
  return inside + sum(freeKeys(shape, given, form), (key) => weightOf(given[key]))
}

/** A key counts with all the keys under it, so that to drop it is never cheaper than to keep a part. */
function weightOf(value: unknown): number {
  const count = (part: unknown): number =>
    1 + (Array.isArray(part) || isPlainObject(part) ? sum(Object.values(part), count) : 0)
  return value === undefined ? 0 : isBottomless(value) ? 1 : count(value)
}

function plainLoss(given: unknown, made: unknown): number {
  if (given === made) return 0
  if (Array.isArray(given) && Array.isArray(made))
    return sum(given, (item, index) => plainLoss(item, made[index]))
  if (!isPlainObject(given) || !isPlainObject(made)) return 0
  return sum(Object.keys(given), (key) =>
    Object.hasOwn(made, key) ? plainLoss(given[key], made[key]) : weightOf(given[key]),
  )
}

/** How far a value is from a member that refused it: by its kind, then by the keys that are foreign, then by faults. */
export function distanceOf(
  model: EntityModel | undefined,
  given: unknown,
  { issues = [] }: Result,
  form: Form,
): number {
  const isOtherKind = !(model && isObject(given)) && issues.some(({ path }) => !path?.length)
  const foreign = model && !model.rest && isObject(given) ? freeKeys(model, given, form).length : 0
  return (isOtherKind ? 1e12 : 0) + foreign * 1e6 + issues.length
}

function sum<T>(items: readonly T[], count: (item: T, index: number) => number): number {
  return items.reduce((total, item, index) => total + count(item, index), 0)
}
