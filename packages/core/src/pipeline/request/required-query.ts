import { encodeQuery, type Query } from '../../http/query.ts'
import { type EncodedInput, inputError } from '../../model/input/check-input.ts'
import type { Operation, OperationInput } from '../../model/operation.ts'
import { encodeWith } from '../../schema/encode.ts'
import { appPathOf, mappingOf, toIssue } from '../../schema/schema.ts'
import { after, type MaybePromise } from '../../util/async/maybe-promise.ts'
import { isPlainObject } from '../../util/data/objects.ts'
import type { Plan } from '../setup/operation-plan.ts'

type Path = readonly string[]

const PROBLEM = 'is required, but is empty and so would be missing from the URL'

/**
 * A URL has no spelling for `[]` or `{}`, so `DELETE /posts` with no `ids` would ask for all of them. Passes
 * `encoded` on only if the query still fits its schema without such values.
 */
export function keepingRequired(
  { operation, settings: { queryStyle } }: Plan,
  { query: given = {} }: OperationInput,
  encoded: EncodedInput,
): MaybePromise<EncodedInput> {
  const { query } = encoded
  if (!query || !Object.values(query).some(isNested)) return encoded
  // A read is widened by a lost list, which matched nothing, and not by a lost object, which asked for nothing.
  const isLost = (value: unknown): boolean => isBlank(value) && (!operation.isRead || holdsList(value))
  const isUnwritten = (path: Path): boolean =>
    typeof queryStyle !== 'function' ||
    encodeQuery(query, queryStyle) === encodeQuery(without(query, path) as Query, queryStyle)
  const lost = pathsOf(query, isLost)
    .filter(isUnwritten)
    .map((path) => queryPathInAppNames(operation, given, path))
  if (lost.length === 0) return encoded

  return after(encodeWith(operation.query!, lost.reduce<unknown>(without, given)), ({ issues }) => {
    if (!issues) return encoded
    const refused = issues.map((issue) => toIssue(issue).path.join('.'))
    const names = lost.map((path) => path.join('.'))
    // A rule over several keys names none of them.
    const named = names.filter((name) => refused.includes(name))
    throw inputError(Object.fromEntries((named.length > 0 ? named : names).map((name) => [name, [PROBLEM]])))
  })
}

export function isNested(value: unknown): value is Query {
  return Array.isArray(value) || isPlainObject(value)
}

export function isBlank(value: unknown): boolean {
  return value === undefined || (isNested(value) && Object.values(value).every(isBlank))
}

function holdsList(value: unknown): boolean {
  return Array.isArray(value) || (isNested(value) && Object.values(value).some(holdsList))
}

/** The outermost keys whose lists or objects pass the test. An item of a list has no key to be required by. */
function pathsOf(parent: Query, test: (value: unknown) => boolean): Path[] {
  return Object.entries(parent).flatMap(([key, value]) => {
    if (!isNested(value)) return []
    if (!Array.isArray(parent) && test(value)) return [[key]]
    return pathsOf(value, test).map((path) => [key].concat(path))
  })
}

function without(value: unknown, [key, ...rest]: Path): unknown {
  if (Array.isArray(value))
    return value.map((item: unknown, index) => (String(index) === key ? without(item, rest) : item))
  if (!isPlainObject(value) || key === undefined || !Object.hasOwn(value, key)) return value
  const { [key]: inner, ...others } = value
  return rest.length === 0 ? others : { ...value, [key]: without(inner, rest) }
}

export function queryPathInAppNames({ query, keyOf }: Operation, given: Query, path: Path): Path {
  if (mappingOf(query)) return appPathOf(query, path)
  return path.with(0, Object.keys(given).find((name) => keyOf(name) === path[0]) ?? path[0]!)
}
