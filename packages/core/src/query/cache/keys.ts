import type { QueryFilters, QueryKey } from '@tanstack/query-core'
import type { AnyApi } from '../../definition/api/handles.ts'
import { fillOrWiden } from '../../model/drops.ts'
import type { Operation, OperationInput } from '../../model/operation.ts'
import type { KeyHeaders } from '../../model/routes/key-headers.ts'
import type { Runner } from '../../model/runner.ts'
import { covers, pathSegments, type PathTarget, toTargets } from '../../paths/targets.ts'

export const ROOT = 'restwright'

/** The last part of a key. Dates and bigints in it are text. */
export interface KeyDetails extends Omit<OperationInput, 'params' | 'headers'> {
  readonly kind: Operation['kind'] | 'infinite'
  readonly operation: string
  /** In the order of the path's placeholders. */
  readonly params?: readonly (string | object | null)[] | undefined
  readonly headers?: KeyHeaders | undefined
  /** The paths of included relations, each as an API's name and then segments. */
  readonly related?: readonly (readonly string[])[] | undefined
  readonly client?: string | undefined
}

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
 * A query that includes a relation is found by that relation's paths too.
 *
 * @example
 * queryClient.invalidateQueries(pathFilter(blog, ['/posts', '/stats']))
 */
export function pathFilter(
  api: AnyApi,
  paths: string | readonly string[],
  options: { exact?: boolean } = {},
): Omit<QueryFilters, 'predicate'> & { predicate: (query: { readonly queryKey: QueryKey }) => boolean } {
  const { name } = api.$api
  const targets = toTargets(paths, options.exact)
  return { queryKey: [ROOT], predicate: ({ queryKey }) => isCovered(queryKey, name, targets) }
}

export function isCovered(key: QueryKey, api: string, targets: readonly PathTarget[]): boolean {
  if (key[0] !== ROOT) return false
  // The app may have keys of its own under a `pathKey`, with any tail or none.
  const end = key.findIndex((part) => typeof part === 'object')
  const own = key.slice(1, end === -1 ? undefined : end).map(String)
  return [own, ...(detailsOf(key)?.related ?? [])].some(
    ([name, ...segments]) => name === api && targets.some((target) => covers(target, segments)),
  )
}

/** Undefined for a key that the app made. */
export function detailsOf(key: QueryKey): KeyDetails | undefined {
  const last = key.at(-1) as Partial<KeyDetails> | null | undefined
  return key[0] === ROOT && last?.kind && last.operation ? (last as KeyDetails) : undefined
}

export function operationKey(
  runner: Runner,
  operation: Operation,
  input: OperationInput,
  kind: KeyDetails['kind'] = operation.kind,
): QueryKey {
  const { params, ...rest } = input
  const { names } = operation.template
  const details: KeyDetails = {
    kind,
    operation: operation.name,
    // A parameter may fill the query or part of a segment, and 7 names the same item as '7'.
    params: names.length > 0 ? names.map((name) => keyPart(params?.[name])) : undefined,
    ...(rest as Partial<KeyDetails>),
    ...runner.api.traits.includeInKey?.(runner.api, operation, input.include),
    client: runner.name,
  }
  return [ROOT, operation.api, ...pathSegments(fillOrWiden(operation.template, params)), toJsonValue(details)]
}

function keyPart(value: unknown): string | object | null {
  return typeof value === 'object' ? value : ((value as string | undefined)?.toString() ?? null)
}

/** TanStack Query hashes keys as JSON, which refuses a bigint and reads every Set as `{}`. */
function toJsonValue(value: object): unknown {
  return JSON.parse(
    JSON.stringify(value, (_key, item: unknown) => {
      if (typeof item === 'bigint') return String(item)
      return item instanceof Set || item instanceof Map ? [...item] : item
    }),
  )
}
