import { bare, propertiesOf } from '../../schemas/shape.ts'
import type { PagingChoice } from './choice.ts'
import { type Input, takesNumber } from './inputs.ts'
import {
  around,
  CURSOR,
  LOOSE_CURSOR,
  NEXT_CURSOR,
  NEXT_HEADER,
  OFFSET,
  PAGE,
  PAGE_HEADER,
  POSITION,
} from './names.ts'
import { placeOf, type Rule } from './rule.ts'
import type { Signs } from './signs.ts'

function choice(signs: Signs, cursor: Input, next: unknown): PagingChoice {
  const { hasMore } = signs
  return {
    style: 'cursor',
    cursor: cursor.key,
    next,
    hasMore,
    size: signs.size(cursor.place),
    in: placeOf(cursor),
  }
}

/** A `continue` token holds the version of the list that the first request chose, so no other may be named with it. */
export const byContinue: Rule = (signs) => {
  const [cursor, next] = [signs.parameter(/^continue$/), signs.fact(/^metadata continue$/)]
  if (!cursor || !next) return undefined
  const versions = signs.inputs.filter(({ words }) => /^resource version( match)?$/.test(words))
  return {
    ...choice(signs, cursor, next),
    firstOnly: versions.length > 0 ? versions.map(({ key }) => key) : undefined,
  }
}

export const byLastItem: Rule = (signs) => {
  const cursor = signs.parameter(/^(starting )?after( id)?$/)
  if (!cursor || !signs.hasMore || /^date|Time$/.test(bare(cursor.shape).kind)) return undefined
  const next =
    successorOf(signs, cursor) ??
    signs.fact(NEXT_CURSOR) ??
    signs.fact(/^last id$/) ??
    sameName(signs, cursor) ??
    lastId(signs)
  return next ? choice(signs, cursor, next) : undefined
}

/** Without `has_more`, only the parameter's own words show that it takes an item's id. */
export const byDescribedId: Rule = (signs) => {
  const cursor = signs.parameter(/^start(ing)? after$/)
  const next =
    cursor && /\bid\b/i.test(cursor.description ?? '') && !/token/i.test(cursor.description!) && lastId(signs)
  return next ? choice(signs, cursor, next) : undefined
}

function lastId({ listing }: Signs): { lastItem: string } | undefined {
  const own = bare(listing.item)
  const items = own.kind === 'union' ? own.members : [own]
  return items.every((item) => propertiesOf(item).some(({ key }) => key === 'id'))
    ? { lastItem: 'id' }
    : undefined
}

export const byCursor: Rule = (signs) => {
  const loose = signs.parameter(LOOSE_CURSOR)
  const cursor = signs.parameter(CURSOR) ?? loose
  // An API that has offsets too may give cursors only when it is asked to.
  if (!cursor || cursor.required || signs.parameter(/^(offset|skip|page offset)$/, 'count')) return undefined
  if (/^(date|boolean|array)|Time$/.test(bare(cursor.shape).kind)) return undefined
  const named = successorOf(signs, cursor) ?? signs.fact(NEXT_CURSOR)
  if (cursor === loose) {
    // A page number's `next` is a number or a URL, which the rules for those read.
    const isId = cursor.words === 'from' && signs.fact(NEXT_CURSOR, 'count')
    const isCursor = named && (/cursor|token|marker/i.test(named) || !takesNumber(cursor) || isId)
    return isCursor && !/\b(date|timestamp)\b/i.test(cursor.description ?? '')
      ? choice(signs, cursor, named)
      : undefined
  }
  const next = named ?? sameName(signs, cursor) ?? signs.header(NEXT_HEADER) ?? headerInWords(cursor)
  if (!next || (!named && signs.parameter(PAGE, 'count'))) return undefined
  return { ...choice(signs, cursor, next), total: signs.total }
}

/** A field that is "next" and then the parameter's name. It wins over one of the same name, which repeats the request. */
function successorOf(signs: Signs, { words }: Input): string | undefined {
  return words === 'exclusive start key'
    ? signs.object(/^last evaluated key$/)
    : signs.fact(around(`next ${words}`))
}

/** A parameter of any name takes a cursor if the response says what to send for it next, and that is no number. */
export const bySuccessor: Rule = (signs) => {
  const mayBeCursor = ({ shape, required, words }: Input): boolean =>
    !required && bare(shape).kind === 'string' && POSITION.test(words)
  const counter = signs.parameter(OFFSET, 'count') ?? signs.parameter(PAGE, 'count')
  for (const cursor of signs.inputs.filter(mayBeCursor)) {
    // An API that counts too may give cursors only when it is asked to.
    const next = (counter ?? cursor).key === cursor.key && textAfter(signs, cursor)
    if (next) return choice(signs, cursor, next)
  }
  return undefined
}

function textAfter(
  signs: Signs,
  { words, description = '' }: Input,
): string | { header: string } | undefined {
  // The rules for cursors and links read a field "next_page". A header of that name may hold a token too.
  if (words === 'page') return /number/i.test(description) ? undefined : signs.header(PAGE_HEADER)
  const successor = signs.fact(around(`next ${words}`), 'text')
  if (successor || words !== 'offset') return successor
  // An API that repeats a numeric offset repeats the size, or gives a total, too.
  const isCounted = signs.total ?? signs.fact(around('(limit|count|size|page size)'))
  return isCounted || /number|zero|index|skip/i.test(description)
    ? undefined
    : signs.fact(around(words), 'text')
}

/** The last resort for a cursor: a "next" in an object of any name. */
export const byAnyHolder: Rule = (signs) => {
  const [cursor, next] = [signs.parameter(CURSOR), signs.fact(/ next (page )?(cursor|token)$/, 'text')]
  return cursor && next && !cursor.required ? choice(signs, cursor, next) : undefined
}

/** Many APIs return the next cursor under the parameter's own name. */
function sameName(signs: Signs, { words }: Input): string | { header: string } | undefined {
  const place = signs.fact(around(words))
  if (!place) return signs.header(new RegExp(`^(x-)?${words.replace(/^x /, '').replaceAll(' ', '-?')}$`))
  const said = signs.wordsOn(place)
  // One that only repeats the request's cursor is absent from the first page, which would then seem the last.
  return /current|previous|\bused\b/i.test(said) && !/next|subsequent|more|additional/i.test(said)
    ? undefined
    : place
}

function headerInWords({ description = '' }: Input): { header: string } | undefined {
  const header = description
    .toLowerCase()
    .match(/\bx(-[a-z]+)+/g)
    ?.find((name) => NEXT_HEADER.test(name))
  return header === undefined ? undefined : { header }
}
