import type { Query } from '../../http/query.ts'
import type { Operator } from './criteria.ts'

export type FilterValue = string | number | bigint | boolean | null

/** One condition, with its values in the API's form. */
export interface Filter {
  /** The entity's name for the field. */
  readonly field: string
  /** The API's name for it, dotted where it is nested. */
  readonly key: string
  readonly operator: Operator
  /** One value; for `in` and `notIn`, one or more. */
  readonly values: readonly FilterValue[]
  /** Whether the app gave Dates, which some languages do not quote. */
  readonly isDate: boolean
}

/** One step of an `orderBy`: the app's `field`, and the API's `key` for it. */
export interface SortKey {
  readonly field: string
  readonly key: string
  readonly descending: boolean
}

/**
 * How an API spells filters and sorting. The parameters that it returns are escaped for the URL afterwards.
 *
 * @example
 * const search: Dialect = {
 *   name: 'search',
 *   operators: ['eq'],
 *   where: (filters) => ({ q: filters.map(({ key, values }) => `${key}:${JSON.stringify(values[0])}`).join(' ') }),
 * }
 */
export interface Dialect {
  readonly name: string
  /** Any other operator is an InputError. */
  readonly operators: readonly Operator[]
  /** All of the filters must hold. It throws an InputError for what it cannot express. */
  where(filters: readonly Filter[]): Query
  /** Without it, sorting is an InputError. */
  orderBy?(keys: readonly SortKey[]): Query
}
