import { isExactNumber } from './exact-number.ts'
import { isPlainObject, mapValues } from './objects.ts'

function isCollection(value: unknown): value is Iterable<unknown> {
  return value instanceof Set || value instanceof Map || value instanceof Uint8Array
}

/** A deep copy. A file, or an instance of the app's own class, is shared: it cannot be copied faithfully. */
export function copy<T>(value: T): T {
  return copyWithin(value, [])
}

const DEEPEST = 500

/** A cycle, and what is too deep for the stack, is shared too, and left for a schema to refuse. */
function copyWithin<T>(value: T, parents: unknown[]): T {
  if (!Array.isArray(value) && !isPlainObject(value))
    return value instanceof Date || isCollection(value) ? structuredClone(value) : value
  if (parents.length > DEEPEST || parents.includes(value)) return value
  parents.push(value)
  const each = (item: unknown): unknown => copyWithin(item, parents)
  const copied = Array.isArray(value) ? value.map(each) : mapValues(value, each)
  parents.pop()
  return copied as T
}

/** Whether a value holds itself, or is too deep to be walked. */
export function isBottomless(value: unknown, depth = 0): boolean {
  if (!Array.isArray(value) && !isPlainObject(value)) return false
  return depth > DEEPEST || Object.values(value).some((item) => isBottomless(item, depth + 1))
}

/** Deep equality, in which the order of keys does not count and an `undefined` is an absence. */
export function same(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true
  if (a instanceof Date && b instanceof Date) return same(+a, +b)
  if (isExactNumber(a) && isExactNumber(b)) return a.$digits === b.$digits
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
