import type { StandardSchemaV1 } from '@standard-schema/spec'
import { assertDefinition, assertKnownKeys } from '../../errors/assert.ts'
import { type InputError, invalidInput } from '../../errors/errors.ts'
import type { CountEndpoint, Locator, PagePosition, PageRequest, Pagination } from '../../model/pagination.ts'
import { assertSchema } from '../../schema/schema.ts'
import { isWhole } from '../../util/data/whole-number.ts'

/** What every style takes. */
export interface StyleOptions<Meta = unknown> {
  /** A schema for the body's other keys, such as facets. What it reads is the page's `meta`. */
  meta?: StandardSchemaV1<unknown, Meta>
  /** A dotted path to the array. */
  items?: string
  total?: Locator | CountEndpoint
  /** The size to ask for when a call names none. */
  defaultSize?: number
  /** The largest `pageSize` that a call may ask for. Default: any, but 1,000 through a gateway. */
  maxSize?: number
}

/** What the built-in styles take. */
export interface BuiltInOptions<Meta = unknown> extends StyleOptions<Meta> {
  /**
   * Treats the options as a guess, and compares each response with the earlier ones. A wrong guess is corrected, or
   * throws a `PaginationError`. It can cost two more requests for a list. Default: false.
   */
  confirm?: boolean
}

export interface PlacedOptions<Meta = unknown> extends BuiltInOptions<Meta> {
  /** Where the paging parameters go. In a body, their names are dotted paths. Default: `'query'`. */
  in?: 'query' | 'header' | 'body'
}

/** Checks a style's options, and gives the part of a `Pagination` that all styles share. */
export function baseOf<Meta>(
  style: string,
  options: PlacedOptions<Meta>,
  ownKeys: readonly string[],
): Omit<Pagination<Meta>, 'request' | 'read'> {
  const place = `paginate.${style}`
  assertKnownKeys(options, [...ownKeys, 'items', 'meta', 'total', 'defaultSize', 'maxSize'], place)
  const { items, meta, total, defaultSize, maxSize, confirm } = options
  assertDefinition(
    /^(query|header|body)$/.test(options.in ?? 'query'),
    place,
    '"in" must be query, header or body',
  )
  const usable = [defaultSize ?? 1, maxSize ?? 1].every((size) => isWhole(size, 1))
  assertDefinition(usable, place, 'a size must be a whole number from 1')
  if (meta !== undefined) assertSchema(meta, `${place}: "meta"`)
  return { items, meta, total, defaultSize, maxSize, confirm, counted: total !== undefined, style, options }
}

/** The parameters of a request, in their place. One that has no name or no value is left out. */
export function placed(
  { in: place = 'query' }: PlacedOptions,
  ...parameters: [name: string | undefined, value: unknown][]
): PageRequest {
  const given = parameters.filter((pair) => !pair.includes(undefined))
  return { [place === 'header' ? 'headers' : place]: Object.fromEntries(given) as unknown }
}

export function badPosition(): InputError {
  return invalidInput('after', 'is not the "next" of one of this operation\'s pages')
}

/** A page's number or offset, and how many items the API really puts on a full page: maybe fewer than asked. */
export type Counted = readonly [place: number, fullSize: number]

export function toCounted(state: unknown): Counted {
  if (Array.isArray(state) && state.length === 2 && state.every((n) => isWhole(n, 1))) {
    return state as unknown as Counted
  }
  throw badPosition()
}

export function assertFirstPage({ page = 1 }: PagePosition): void {
  if (page > 1) throw invalidInput('page', 'cannot be jumped to with this pagination; use "after"')
}
