import { headerCodeOf } from '@restwright/core/internal/routes'
import {
  INPUT_KEYS,
  type Operation,
  type OperationInput,
  type Runner,
} from '@restwright/core/internal/runner'
import { type DataTag, type QueryFunction, type QueryKey, skipToken } from '@tanstack/react-query'
import type { ApiError } from '../cache/api-error.ts'
import { operationKey } from '../cache/keys.ts'
import { shareEqual } from '../cache/share-equal.ts'
import { restartableFetch } from '../refresh/restartable-fetch.ts'
import { warnUndeclared } from './warn-undeclared.ts'

/** What an option factory returns, for `useQuery`, `useSuspenseQuery`, `prefetchQuery` and the like. */
export interface ApiQueryOptions<Data> {
  readonly queryKey: DataTag<QueryKey, Data, ApiError>
  readonly queryFn: QueryFunction<Data>
  /** The client retries, so React Query does not. */
  readonly retry: false
  /** Keeps what is equal from one fetch to the next, Dates included. */
  readonly structuralSharing: (previous: unknown, next: unknown) => unknown
}

/** React Query cannot hold `undefined`, so an empty answer is `null`. */
export type QueryData<Output> = undefined extends Output ? Exclude<Output, undefined> | null : Output

/** Options hold the operation's input and React Query's own options side by side. */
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
  skip: boolean,
): ApiQueryOptions<unknown> {
  const [input, rest] = splitOptions(runner, operation, options)
  const fetchData: QueryFunction = (context) =>
    restartableFetch(context, async (own) => {
      warnUndeclared(operation, { headers: (options as OperationInput).headers })
      const { data } = await runner.run(operation, input, { signal: own })
      return data ?? null
    })
  return {
    ...rest,
    queryKey: operationKey(runner, operation, input),
    queryFn: skip ? skipToken : fetchData,
  } as ApiQueryOptions<unknown>
}
