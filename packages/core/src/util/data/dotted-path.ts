import { isObject } from './objects.ts'

/** Reads `a.b.c`. A key that itself holds dots, such as `@odata.count`, is found too. */
export function readPath(source: unknown, path: string, keys?: string[]): unknown {
  if (typeof source !== 'object' || source === null) return undefined
  const record = source as Record<string, unknown>
  if (Object.hasOwn(record, path)) {
    keys?.push(path)
    return record[path]
  }
  for (let dot = path.indexOf('.'); dot !== -1; dot = path.indexOf('.', dot + 1)) {
    const head = path.slice(0, dot)
    if (Object.hasOwn(record, head)) {
      keys?.push(head)
      // A null parent makes its children null, so that a nullable field reads `{ author: null }`.
      return record[head] === null ? null : readPath(record[head], path.slice(dot + 1), keys)
    }
  }
  return undefined
}

/** The keys along `a.b.c`. From an `@` on, dots belong to the key, as in `@odata.type`. */
export function splitPath(path: string): string[] {
  return path.split(/(?<!@.*)\./s)
}

/** Returns a copy of `target` with `value` at a path. Keys that count up from 0 make an array. */
export function withPath(
  target: unknown,
  path: string | readonly string[],
  value: unknown,
): Record<string, unknown> {
  const [head, ...rest] = typeof path === 'string' ? splitPath(path) : path
  const record = (isObject(target) || Array.isArray(target) ? target : {}) as Record<string, unknown>
  return { ...record, [head!]: rest.length === 0 ? value : asList(withPath(record[head!], rest, value)) }
}

function asList(record: Record<string, unknown>): unknown {
  return Object.keys(record).every((key, index) => key === `${index}`) ? Object.values(record) : record
}

/** Returns a copy of `source` without the value at a path, and without the parents that this leaves empty. */
export function withoutPath(
  source: Record<string, unknown>,
  [head, ...rest]: readonly string[],
): typeof source {
  const { [head!]: inner, ...others } = source
  const left = rest.length > 0 && isObject(inner) ? withoutPath(inner, rest) : {}
  return Object.keys(left).length > 0 ? { ...source, [head!]: left } : others
}
