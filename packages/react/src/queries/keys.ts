import type { AnyApi } from '@restwright/core'
import {
  covers,
  fillOrWiden,
  type Operation,
  type OperationInput,
  pathSegments,
  type PathTarget,
  toTargets,
} from '@restwright/core/internal'
import type { QueryFilters, QueryKey } from '@tanstack/react-query'

const ROOT = 'restwright'

/** The start of the key of every query under a path. */
export type PathKey = readonly [root: typeof ROOT, api: string, ...segments: string[]]

/**
 * The plain key prefix of a path.
 *
 * @example
 * queryClient.removeQueries({ queryKey: pathKey(blog, '/posts') })
 */
export function pathKey(api: AnyApi, path: string = '/'): PathKey {
  return [ROOT, api.$api.name, ...pathSegments(toTargets(path)[0]!.path)]
}

/**
 * Finds queries by the rule that every cache follows: whole segments, `*` for one segment, and `exact`.
 *
 * @example
 * queryClient.invalidateQueries(pathFilter(blog, ['/posts', '/stats']))
 */
export function pathFilter(
  api: AnyApi,
  paths: string | readonly string[],
  options: { exact?: boolean } = {},
): QueryFilters {
  return targetFilter(api.$api.name, toTargets(paths, options.exact))
}

export function targetFilter(api: string, targets: readonly PathTarget[]): QueryFilters {
  return { queryKey: [ROOT], predicate: ({ queryKey }) => isCovered(queryKey, api, targets) }
}

export function isCovered(key: QueryKey, api: string, targets: readonly PathTarget[]): boolean {
  if (key[0] !== ROOT || key[1] !== api) return false
  // The app may have keys of its own under a `pathKey`, with any tail or none.
  const end = key.findIndex((part) => typeof part === 'object')
  const segments = key.slice(2, end === -1 ? undefined : end).map(String)
  return targets.some((target) => covers(target, segments))
}

export function operationKey(
  operation: Operation,
  input: OperationInput,
  client: string | undefined,
): QueryKey {
  const { params, ...rest } = input
  const { names } = operation.template
  const details = {
    kind: operation.kind,
    operation: operation.name,
    // A parameter may fill the query or part of a segment, and 7 names the same item as '7'.
    params: names.length > 0 ? names.map((name) => params?.[name]?.toString() ?? null) : undefined,
    ...rest,
    client,
  }
  return [ROOT, operation.api, ...pathSegments(fillOrWiden(operation.template, params)), toJsonValue(details)]
}

/** React Query hashes keys as JSON, which refuses a bigint and reads every Set as `{}`. */
function toJsonValue(value: object): unknown {
  return JSON.parse(
    JSON.stringify(value, (_key, item: unknown) => {
      if (typeof item === 'bigint') return String(item)
      return item instanceof Set || item instanceof Map ? [...item] : item
    }),
  )
}
