import type { PagingChoice } from './choice.ts'
import type { FirstPage } from './first-number.ts'
import type { Input } from './inputs.ts'
import type { Signs } from './signs.ts'

/** Recognises one way of paging. */
export type Rule = (signs: Signs, firstPage: FirstPage) => PagingChoice | undefined

/** The `in` option for a position, which is left out where it is the default. */
export function placeOf({ place }: Input): string | undefined {
  return place === 'query' ? undefined : place
}
