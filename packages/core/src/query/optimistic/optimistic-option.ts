import type { ApiResource, ListInput, ResultOf } from '../../definition/api/handles.ts'
import type { IncludePath, WithIncluded } from '../../definition/api/include-types.ts'

/** Fields and relations that the written values lack. Any relation may come with or without its own. */
type Extra<R extends ApiResource> = Partial<
  NonNullable<WithIncluded<R, Exclude<IncludePath<R>, `${string}.${string}`>>>
> &
  SummaryFields<Omit<ResultOf<R, 'list'>, keyof NonNullable<ResultOf<R, 'get'>>>>

type SummaryFields<Own> = [keyof Own] extends [never] ? unknown : Partial<Own>

interface OptimisticSettings<Item, Variables, Query> {
  /** What the item shows beyond the written values: read-only fields and included relations. */
  item?: Item | ((variables: Variables) => Item) | undefined
  /** Where a created item goes. Default: by the list's `orderBy`, or else at the end. */
  position?: 'start' | 'end' | undefined
  /** Whether a created item belongs in a list with this `query`, such as a search. */
  matches?: ((query: Query, variables: Variables) => boolean) | undefined
}

type QueryOf<R extends ApiResource> =
  ListInput<R> extends { query?: infer Query } ? NonNullable<Query> : never

/** Shows a write before the API has answered. A function is short for `{ item }`. */
export type Optimistic<R extends ApiResource, Variables> =
  | boolean
  | ((variables: Variables) => Extra<R>)
  | OptimisticSettings<Extra<R>, Variables, QueryOf<R>>

export type Item = Record<string, unknown>

export type LooseOptimistic =
  | boolean
  | ((variables: object) => Item)
  | OptimisticSettings<Item, object, object>
