import type { RestwrightError } from '@restwright/core'
import { INPUT_KEYS, type Operation, type Runner } from '@restwright/core/internal'
import { type DataTag, type QueryFunction, type QueryKey, skipToken } from '@tanstack/react-query'
import { operationKey } from './keys.ts'
import { restartableFetch } from './restartable-fetch.ts'

/** What an option factory returns, for `useQuery`, `useSuspenseQuery`, `prefetchQuery` and the like. */
export interface ApiQueryOptions<Data> {
  readonly queryKey: DataTag<QueryKey, Data, RestwrightError>
  readonly queryFn: QueryFunction<Data>
  /** The client retries, so React Query does not. */
  readonly retry: false
}

/** React Query cannot hold `undefined`, so an empty answer is `null`. */
export type QueryData<Output> = undefined extends Output ? Exclude<Output, undefined> | null : Output

/** Options hold the operation's input and React Query's own options side by side. */
export function operationQuery(
  runner: Runner,
  operation: Operation,
  options: object,
  skip: boolean,
): ApiQueryOptions<unknown> {
  const input: Record<string, unknown> = {}
  const rest: Record<string, unknown> = {}
  for (const [key, value] of Object.entries(options)) {
    if (value !== undefined && key !== 'client') (INPUT_KEYS.includes(key) ? input : rest)[key] = value
  }
  const fetchData: QueryFunction = ({ queryKey, signal }) =>
    restartableFetch(queryKey, signal, async (own) => {
      const { data } = await runner.run(operation, input, { signal: own })
      return data ?? null
    })
  return {
    retry: false,
    ...rest,
    queryKey: operationKey(operation, input, runner.name),
    queryFn: skip ? skipToken : fetchData,
  } as ApiQueryOptions<unknown>
}
