import type { EntityModel } from '../definition/entity-mapping.ts'
import { ignore, isPlainObject, isPromise, mapValues } from '../http/values.ts'

export type Values = Record<string, unknown>

function isCollection(value: unknown): value is Iterable<unknown> {
  return value instanceof Set || value instanceof Map || value instanceof Uint8Array
}

/** A deep copy. A file, or an instance of the app's own class, is shared: it cannot be copied faithfully. */
export function copy<T>(value: T): T {
  if (Array.isArray(value)) return value.map(copy) as T
  if (isPlainObject(value)) return mapValues(value, copy) as T
  return value instanceof Date || isCollection(value) ? structuredClone(value) : value
}

/** Deep equality, in which the order of keys does not count and an `undefined` is an absence. */
export function same(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true
  if (a instanceof Date && b instanceof Date) return same(+a, +b)
  if (isCollection(a) && isCollection(b)) return same([...a], [...b])
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => same(item, b[index]))
  }
  return (
    isPlainObject(a) &&
    isPlainObject(b) &&
    Object.keys({ ...a, ...b }).every((key) => same(own(a, key), own(b, key)))
  )
}

export function own(values: Values, name: string): unknown {
  return Object.hasOwn(values, name) ? values[name] : undefined
}

/** A copy of the named values that are there. */
export function pick(values: Values, fields: readonly { readonly name: string }[]): Values {
  const entries = fields.map(({ name }) => [name, copy(own(values, name))] as const)
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
}

/** A copy of an entity without its included relations. */
export function declared(model: EntityModel, entity: Values): Values {
  return pick(entity, [...model.fields, ...model.computed.map(([name]) => ({ name }))])
}

/** The tracked fields that differ. One that was cleared is there as `undefined`. */
export function changesOf(model: EntityModel, values: Values, base: Values): Values {
  const changed = model.writable.filter(
    ({ name, tracked }) => tracked && !same(own(values, name), own(base, name)),
  )
  return Object.fromEntries(changed.map(({ name }) => [name, copy(own(values, name))]))
}

/** The default of an asynchronous schema is left out here. The create still sends it. */
export function defaultsOf(model: EntityModel): Values {
  const defaults: Values = {}
  for (const { name, standard } of model.writable) {
    const result = standard.validate(undefined)
    if (isPromise(result)) result.catch(ignore)
    // A schema that coerces to text makes a word of the absence.
    else if (!result.issues && result.value !== 'undefined') defaults[name] = result.value
  }
  return defaults
}
