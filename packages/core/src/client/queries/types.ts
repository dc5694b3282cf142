import type { ApiResource, FieldsOf, ListInput, PageOf, TypesOf } from '../../definition/api/handles.ts'
import type { IncludeOption, IncludePath, WithIncluded } from '../../definition/api/include-types.ts'
import type { ScalarField, Where } from '../../model/input/criteria.ts'
import type { CallOptions } from '../../model/settings/call-options.ts'
import type { OptionsArgument } from '../endpoint-client.ts'
import type { WalkOptions } from '../walks/walk.ts'

type ScopeArguments<Scope> = Scope extends (...args: infer Arguments) => unknown ? Arguments : []
type ReadOptions<R extends ApiResource, More = unknown> = OptionsArgument<ListInput<R> & CallOptions & More>

/** The methods that narrow a query. Each returns a new one. */
interface QuerySteps<R extends ApiResource, Included extends string = never> {
  /** Conditions add up: all of them must hold. */
  where(conditions: Where<FieldsOf<R>>): QueryBuilder<R, Included>
  /** A later call breaks the ties of an earlier one. */
  orderBy(field: ScalarField<FieldsOf<R>>, direction?: 'asc' | 'desc'): QueryBuilder<R, Included>
  include<Paths extends IncludePath<R>>(...paths: Paths[]): QueryBuilder<R, Included | Paths>
  /** At most this many items, counted after `filter`. */
  limit(count: number): QueryBuilder<R, Included>
  /** Adds the criteria of one of the resource's `scopes`. */
  scope<Name extends keyof TypesOf<R>['scopes']>(
    name: Name,
    ...args: ScopeArguments<TypesOf<R>['scopes'][Name]>
  ): QueryBuilder<R, Included>
  /** Filters here and not at the API, so every page is fetched. */
  filter(keep: (item: WithIncluded<R, Included, 'list'>) => unknown): QueryBuilder<R, Included>
}

/** The methods that run a query. */
interface QueryReads<R extends ApiResource, Included extends string = never> {
  /** One page. Without `pagination` in the definition, that is every item; with `limit`, that many. */
  list<Paths extends IncludePath<R> = never>(
    ...options: ReadOptions<R, IncludeOption<Paths>>
  ): Promise<PageOf<R, WithIncluded<R, Included | Paths, 'list'>>>
  /** The items of every page. It refuses a very long list; `iterate` does not. */
  all<Paths extends IncludePath<R> = never>(
    ...options: ReadOptions<R, IncludeOption<Paths> & WalkOptions>
  ): Promise<WithIncluded<R, Included | Paths, 'list'>[]>
  /** Fetches each page as the loop reaches it. */
  iterate<Paths extends IncludePath<R> = never>(
    ...options: ReadOptions<R, IncludeOption<Paths> & WalkOptions>
  ): AsyncIterable<WithIncluded<R, Included | Paths, 'list'>>
  pages<Paths extends IncludePath<R> = never>(
    ...options: ReadOptions<R, IncludeOption<Paths> & WalkOptions>
  ): AsyncIterable<PageOf<R, WithIncluded<R, Included | Paths, 'list'>>>
  /** The items in arrays of `size`, whatever the size of the API's pages. */
  chunk(
    size: number,
    ...options: ReadOptions<R, WalkOptions>
  ): AsyncIterable<WithIncluded<R, Included, 'list'>[]>
  first(...options: ReadOptions<R>): Promise<WithIncluded<R, Included, 'list'> | undefined>
  /** Throws a NotFoundError where no item matches. */
  firstOrFail(...options: ReadOptions<R>): Promise<WithIncluded<R, Included, 'list'>>
  /** One request where the API tells the total; otherwise every page is fetched. */
  count(...options: ReadOptions<R>): Promise<number>
  exists(...options: ReadOptions<R>): Promise<boolean>
}

/**
 * An immutable query of a resource.
 *
 * @example
 * await client.posts.where({ views: { gte: 10 } }).orderBy('createdAt', 'desc').limit(5).all()
 */
export interface QueryBuilder<R extends ApiResource, Included extends string = never>
  extends QuerySteps<R, Included>, QueryReads<R, Included> {}
