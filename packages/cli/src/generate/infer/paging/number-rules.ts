import { isNumber } from '../../schemas/shape.ts'
import type { PagingChoice } from './choice.ts'
import { firstNumberOf } from './first-number.ts'
import type { Input } from './inputs.ts'
import { LOOSE_OFFSET, OFFSET, PAGE, PAGE_COUNT } from './names.ts'
import { placeOf, type Rule } from './rule.ts'
import type { Signs } from './signs.ts'

const ITEMS = /item|result|record|row|element|entr|entit|object|skip/i
const NO_COUNT =
  /\b(date|time(stamp| ?zone)?|(milli|micro)?seconds|minutes|utc|identifier|greater than|bytes?|characters?)\b/i

function offsetOf(signs: Signs): Input | undefined {
  const loose = signs.parameter(LOOSE_OFFSET, 'count')
  const isCount =
    loose &&
    signs.size(loose.place) &&
    !signs.parameter(/^(end|to|until|stop)$/) &&
    (isNumber(loose.shape) || /offset|index|skip/i.test(loose.description ?? ''))
  const offset = signs.parameter(OFFSET, 'count') ?? (isCount ? loose : undefined)
  const isVague =
    offset?.words === 'start at' && !isNumber(offset.shape) && !/index|offset/i.test(offset.description ?? '')
  return isVague || NO_COUNT.test(offset?.description ?? '') ? undefined : offset
}

function countsPages({ description = '' }: Input): boolean {
  return /^\W*(the )?page (number|index)|number of pages|pages to skip/i.test(description)
}

function byOffsetOf(signs: Signs, offset: Input): PagingChoice {
  const first = firstNumberOf(offset)
  // Unless the words say both what is counted and from where, the client finds out.
  const isSkip = /skip/i.test(`${offset.key} ${offset.description}`)
  const said = offset.description ?? ''
  const isClear = ITEMS.test(said) && !/page offset|\bpages\b/i.test(said)
  // A number of items to skip counts from 0, even where its minimum is 1.
  const firstOffset = isSkip
    ? first === 1 || offset.words === 'page offset'
      ? undefined
      : 0
    : isClear
      ? first
      : undefined
  return {
    style: 'offset',
    offset: offset.key,
    limit: signs.size(offset.place) ?? false,
    firstOffset,
    total: signs.total,
    in: placeOf(offset),
  }
}

export const byOffset: Rule = (signs) => {
  const offset = offsetOf(signs)
  if (!offset || countsPages(offset)) return undefined
  // With no size, no words and no described list, nothing shows that it counts items.
  if (
    signs.listing.item.kind === 'unknown' &&
    !signs.size(offset.place) &&
    !ITEMS.test(offset.description ?? '')
  )
    return undefined
  const page = signs.parameter(PAGE, 'count')
  const isSecondBest =
    page &&
    (page.required ||
      offset.description?.includes('@deprecated') ||
      !/limit|top|take|count|max|rows/i.test(signs.size(offset.place) ?? ''))
  return isSecondBest ? undefined : byOffsetOf(signs, offset)
}

export const byPage: Rule = (signs, firstPage) => {
  const offset = offsetOf(signs)
  const page = signs.parameter(PAGE, 'count') ?? (offset && countsPages(offset) ? offset : undefined)
  if (!page) return undefined
  const pageCount = signs.fact(PAGE_COUNT, 'count')
  return {
    style: 'page',
    page: page.key,
    size: signs.size(page.place),
    // A required number cannot be left out of the first request. From 0 no page is skipped, and the client can go on to 1.
    firstPage: firstPage(page) ?? (page.required ? 0 : undefined),
    total: signs.total,
    // Where pages count from 0, the number of the last is one less than their count.
    pageCount: firstPage(page) === 0 && /last/i.test(pageCount ?? '') ? undefined : pageCount,
    in: placeOf(page),
  }
}
