import type { DataTag, InfiniteData, QueryKey } from '@tanstack/query-core'
import type { Operation, OperationInput } from '../../model/operation.ts'
import type { Page } from '../../model/pagination.ts'
import type { Runner } from '../../model/runner.ts'
import type { ApiError } from '../cache/api-error.ts'
import { operationKey } from '../cache/keys.ts'
import { warnUndeclared } from '../cache/warn-undeclared.ts'
import { type FetchContext, restartableFetch } from '../refresh/restartable-fetch.ts'
import { type ApiQueryOptions, skipTokenIn, splitOptions } from './operation-query.ts'

/** The `next` of the page before, or `null` for the first page. */
type PageParam = string | null

type PageContext = FetchContext & { readonly pageParam: PageParam }

/** The `data` of a list that is loaded page by page. */
export type Pages<Item, OnePage = Page<Item>> = InfiniteData<OnePage, PageParam>

/** What an infinite option factory returns, for `useInfiniteQuery`, `prefetchInfiniteQuery` and the like. */
export interface ApiInfiniteQueryOptions<Item, OnePage = Page<Item>> extends Omit<
  ApiQueryOptions<unknown>,
  'queryKey' | 'queryFn'
> {
  readonly queryKey: DataTag<QueryKey, Pages<Item, OnePage>, ApiError>
  readonly queryFn: (context: PageContext) => Promise<OnePage>
  readonly initialPageParam: PageParam
  readonly getNextPageParam: (last: OnePage) => PageParam | undefined
}

export function infiniteQuery(
  runner: Runner,
  operation: Operation,
  options: unknown,
): ApiInfiniteQueryOptions<unknown> {
  const skip = skipTokenIn(options)
  const [input, rest] = splitOptions(runner, operation, skip ? {} : (options as object))
  const fetchPage = (context: PageContext): Promise<unknown> =>
    restartableFetch(context, async (own) => {
      warnUndeclared(operation, { headers: (options as OperationInput).headers })
      const { pageParam } = context
      const wanted = pageParam === null ? input : { ...input, page: undefined, after: pageParam }
      return (await runner.run(operation, wanted, { signal: own })).data
    })
  return {
    ...rest,
    queryKey: operationKey(runner, operation, input, 'infinite'),
    queryFn: skip ?? fetchPage,
    initialPageParam: null,
    getNextPageParam: (last) => last.next,
  } as ApiInfiniteQueryOptions<unknown>
}
