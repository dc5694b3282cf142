import { spoken } from '../../code/names.ts'
import { remember } from '../../code/remember.ts'

/** A name's words in lower case. The patterns below are matched against these, so they hold for any spelling. */
export const wordsIn: (name: string) => string = remember(spoken)

/** The objects in which an envelope keeps its paging values. */
const AROUND =
  '((meta|metadata|response metadata|pagination|paging|links?|pages?|cursors?|odata|info|details|result|results|response|data) ){0,3}'

export const SIZE: RegExp =
  /^(per page|page size|pagesize|limit|size|max results|page limit|top|take|count|items per page|per)$/
/** Less usual names, for an operation that has none of the above. */
export const OTHER_SIZE: RegExp =
  /^((x|pagination|paging) )?((\w+ )?per page|perpage|page (size|length|len|count)|pagelen|limit|maxresults|max( (result|items|records|count|entries|page size|rows))?|maximum page size|rows|row count|num results|number)$/
export const PAGE: RegExp =
  /^((x|pagination|paging) )?(page|page ?(number|num|no|nr|index)|current ?page|start page)$/
export const OFFSET: RegExp =
  /^((x|pagination|paging) )?(offset|skip|page offset|skip count|start ?(at|index|row|position|offset)|page start|first result)$/
/** These name times and places too. */
export const LOOSE_OFFSET: RegExp = /^(start|from)$/
export const CURSOR: RegExp =
  /^(x (ms )?)?(cursor|(page )?after|(next )?page ?token|next ?token|(next |page )?marker|continuation( token)?|(start|page|next) cursor|(pagination|paging|starting|skip) token|next page|start key|page key|iterator|bookmark|scroll id|(continue|resume|cursor) token|exclusive start key)$/
/** These hold a cursor only in some APIs. */
export const LOOSE_CURSOR: RegExp = /^(page|from|start|offset|next|starting after|start after)$/
/** A word by which a parameter of any other name may be a position. */
export const POSITION: RegExp =
  /\b(start|from|after|since|offset|position|(?<!sync )token|cursor|marker|key|page)\b/

export const NEXT_CURSOR: RegExp = new RegExp(
  `^${AROUND}(next( page)?( (cursor|token|marker|key))?|next(page)?token|continuation token|(end|after) cursor)$`,
)
export const NEXT_URL: RegExp = new RegExp(`^${AROUND}(next( page)?( (url|uri|link|href))?|nextlink)$`)
export const HAS_MORE: RegExp = new RegExp(`^${AROUND}(has (more( results)?|next( page)?)|is truncated)$`)
export const TOTAL: RegExp = new RegExp(
  `^${AROUND}(total|total (count|items|elements|entries|results|records|rows|record count|entry count)|items total|num found|odata count)$`,
)
export const PAGE_COUNT: RegExp = new RegExp(
  `^${AROUND}(total pages|page count|last page|pages|pages total|(num|number of|no of) pages)$`,
)
export const NEXT_HEADER: RegExp =
  /(^|-)(next-?(page-?)?(token|cursor|marker)|cursor-next|continuation(-?token)?)$/
export const TOTAL_HEADER: RegExp = /^(x-)?(pagination-|paging-|wp-)?total(-?(record)?count|-?results)?$/

export const PAGE_HEADER: RegExp = /(^|-)next-?page$/

/** The name of a value in the envelope, whichever paging object holds it. */
export function around(name: string): RegExp {
  return new RegExp(`^${AROUND}${name}$`)
}
