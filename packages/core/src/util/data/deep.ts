import { isPlainObject, mapValues } from './objects.ts'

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

export function own(values: Record<string, unknown>, name: string): unknown {
  return Object.hasOwn(values, name) ? values[name] : undefined
}
