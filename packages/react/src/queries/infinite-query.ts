import type { Page } from '@restwright/core'
import type { Operation, OperationInput, Runner } from '@restwright/core/internal/runner'
import {
  type DataTag,
  type InfiniteData,
  type QueryFunction,
  type QueryKey,
  skipToken,
} from '@tanstack/react-query'
import type { ApiError } from '../cache/api-error.ts'
import { operationKey } from '../cache/keys.ts'
import { restartableFetch } from '../refresh/restartable-fetch.ts'
import { type ApiQueryOptions, splitOptions } from './operation-query.ts'
import { warnUndeclared } from './warn-undeclared.ts'

/** The `next` of the page before, or `null` for the first page. */
type PageParam = string | null

/** The `data` of a list that is loaded page by page. */
export type Pages<Item, OnePage = Page<Item>> = InfiniteData<OnePage, PageParam>

/** What an infinite option factory returns, for `useInfiniteQuery`, `prefetchInfiniteQuery` and the like. */
export interface ApiInfiniteQueryOptions<Item, OnePage = Page<Item>> extends Omit<
  ApiQueryOptions<unknown>,
  'queryKey' | 'queryFn'
> {
  readonly queryKey: DataTag<QueryKey, Pages<Item, OnePage>, ApiError>
  readonly queryFn: QueryFunction<OnePage, QueryKey, PageParam>
  readonly initialPageParam: PageParam
  readonly getNextPageParam: (last: OnePage) => PageParam | undefined
}

export function infiniteQuery(
  runner: Runner,
  operation: Operation,
  options: unknown,
): ApiInfiniteQueryOptions<unknown> {
  const skip = options === skipToken
  const [input, rest] = splitOptions(runner, operation, skip ? {} : (options as object))
  const fetchPage: QueryFunction<unknown, QueryKey, PageParam> = (context) =>
    restartableFetch(context, async (own) => {
      warnUndeclared(operation, { headers: (options as OperationInput).headers })
      const { pageParam } = context
      const wanted = pageParam === null ? input : { ...input, page: undefined, after: pageParam }
      return (await runner.run(operation, wanted, { signal: own })).data
    })
  return {
    ...rest,
    queryKey: operationKey(runner, operation, input, 'infinite'),
    queryFn: skip ? skipToken : fetchPage,
    initialPageParam: null,
    getNextPageParam: (last) => last.next,
  } as ApiInfiniteQueryOptions<unknown>
}
