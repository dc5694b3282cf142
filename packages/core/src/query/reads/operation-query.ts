import type { DataTag, QueryKey } from '@tanstack/query-core'
import { INPUT_KEYS, type Operation, type OperationInput } from '../../model/operation.ts'
import { headerCodeOf } from '../../model/routes/traits.ts'
import type { Runner } from '../../model/runner.ts'
import type { ApiError } from '../cache/api-error.ts'
import { operationKey } from '../cache/keys.ts'
import { shareEqual } from '../cache/share-equal.ts'
import { warnUndeclared } from '../cache/warn-undeclared.ts'
import { type FetchContext, restartableFetch } from '../refresh/restartable-fetch.ts'

/** What an option factory returns, for `useQuery`, `useSuspenseQuery`, `prefetchQuery` and the like. */
export interface ApiQueryOptions<Data> {
  readonly queryKey: DataTag<QueryKey, Data, ApiError>
  readonly queryFn: (context: FetchContext) => Promise<Data>
  /** The client retries, so TanStack Query does not. */
  readonly retry: false
  /** Keeps what is equal from one fetch to the next, Dates included. */
  readonly structuralSharing: (previous: unknown, next: unknown) => unknown
}

/** TanStack Query cannot hold `undefined`, so an empty answer is `null`. */
export type QueryData<Output> = undefined extends Output ? Exclude<Output, undefined> | null : Output

/** TanStack Query's `skipToken` is known by its type, so that this entry point needs none of that package's code. */
export function skipTokenIn(value: unknown): symbol | undefined {
  return typeof value === 'symbol' ? value : undefined
}

/** Options hold the operation's input and TanStack Query's own options side by side. */
export function splitOptions(
  runner: Runner,
  operation: Operation,
  options: object,
): [input: OperationInput, queryOptions: object] {
  const input: Record<string, unknown> = {}
  const rest: Record<string, unknown> = { retry: false, structuralSharing: shareEqual }
  for (const [key, value] of Object.entries(options)) {
    if (value !== undefined && key !== 'client') (INPUT_KEYS.includes(key) ? input : rest)[key] = value
  }
  input.headers &&= headerCodeOf(runner.api, operation)?.keyHeaders(operation, input.headers)
  return [input, rest]
}

export function operationQuery(
  runner: Runner,
  operation: Operation,
  options: object,
  skip?: symbol,
): ApiQueryOptions<unknown> {
  const [input, rest] = splitOptions(runner, operation, options)
  const fetchData = (context: FetchContext): Promise<unknown> =>
    restartableFetch(context, async (own) => {
      warnUndeclared(operation, { headers: (options as OperationInput).headers })
      const { data } = await runner.run(operation, input, { signal: own })
      return data ?? null
    })
  return {
    ...rest,
    queryKey: operationKey(runner, operation, input),
    queryFn: skip ?? fetchData,
  } as ApiQueryOptions<unknown>
}
