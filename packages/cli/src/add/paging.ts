import { spoken } from '../generate/code/names.ts'
import { isWeb } from '../load/fetch.ts'
import { isTree } from '../load/tree.ts'
import type { Sample } from './sample.ts'

export interface Paging {
  readonly style?: string
  readonly options?: Readonly<Record<string, unknown>>
  /** What the samples could not show, for the user to check. */
  readonly doubt?: string
}

interface Fact {
  readonly path: string
  readonly key: string
  readonly words: string
  readonly value: unknown
}

const PAGE = /^((meta|pagination|paging) )*(current )?page( number)?$/
const NEXT_URL = /(^| )next( page)?( (url|uri|link|href))?$/
const CURSOR = /^(cursor|after|starting after|(next )?(page )?token|continue|marker)$/
const OFFSET = /(^| )(offset|skip)$/
const SIZE = /(^| )(per page|page size|limit|size)$/

/** The plain values of an envelope. */
function factsOf(value: unknown, keys: readonly string[] = []): Fact[] {
  if (isTree(value)) return Object.entries(value).flatMap(([key, own]) => factsOf(own, [...keys, key]))
  if (Array.isArray(value) || keys.length === 0) return []
  return [{ path: keys.join('.'), key: keys.at(-1)!, words: keys.map(spoken).join(' '), value }]
}

/** How the lists go on, from their envelopes, their headers and the queries that fetched them. */
export function pagingOf(lists: readonly Sample[], idKey: string | undefined): Paging {
  const facts = lists.flatMap(({ source }) => factsOf(source.value))
  const fact = (words: RegExp, test: (value: unknown) => boolean = () => true): Fact | undefined =>
    facts.find((own) => words.test(own.words) && test(own.value))
  const number = (words: RegExp): Fact | undefined => fact(words, (value) => typeof value === 'number')
  const asked = (words: RegExp): string | undefined =>
    lists
      .flatMap(({ source }) => (isWeb(source.url) ? [...source.url.searchParams.keys()] : []))
      .find((key) => words.test(spoken(key)))
  const header = (name: string): string | undefined =>
    lists.map(({ source }) => source.headers?.get(name)).find(Boolean) ?? undefined

  const totalHeader = ['x-total-count', 'x-total', 'x-wp-total'].find(header)
  const isDjango = fact(/^previous$/) && fact(/^next$/) && number(/^count$/)
  const total =
    number(/(^| )(total( (count|items|results|records|elements|entries))?|odata count)$/)?.path ??
    (isDjango ? 'count' : totalHeader && { header: totalHeader })
  const hasMore = fact(/has (more|next( page)?)$/, (value) => typeof value === 'boolean')?.path
  const size = asked(SIZE) ?? number(SIZE)?.key
  const unconfirmed = (parameter: string, words: RegExp): Pick<Paging, 'doubt'> =>
    asked(words) ? {} : { doubt: `the samples do not show that the API's parameter is "${parameter}"` }

  const isLink = (value: unknown): boolean =>
    typeof value === 'string' && /^(https?:\/\/|\/.*\?|\?)/.test(value)
  const link =
    fact(NEXT_URL, isLink) ??
    (isDjango
      ? fact(/^next$/, (value) => value === null)
      : fact(/links next$|next( page)? (url|link)$/, (value) => value === null))
  if (link) return { style: 'link', options: { next: link.path, size: asked(SIZE), total } }
  if (/rel="?(next|prev|last|first)/.test(header('link') ?? ''))
    return { style: 'link', options: { size: asked(SIZE), total } }

  const next =
    fact(/(^| )(next (cursor|(page )?token|marker)|end cursor|continue)$/) ??
    fact(/(^| )(next|cursor|after)$/, (value) => typeof value === 'string')
  if (next) {
    const stem = next.key.replace(/^(next|end)[_-]?(.)/, (_, _prefix, letter: string) => letter.toLowerCase())
    const cursor = asked(CURSOR) ?? (stem === 'next' ? 'cursor' : stem)
    return {
      style: 'cursor',
      options: { cursor, next: next.path, hasMore, size },
      ...unconfirmed(cursor, CURSOR),
    }
  }
  const offset = asked(OFFSET) ?? number(OFFSET)?.key
  if (offset && size)
    return { style: 'offset', options: { offset, limit: size, total }, ...unconfirmed(offset, OFFSET) }

  const current = number(PAGE)
  if (current ?? asked(PAGE)) {
    const page = asked(PAGE) ?? 'page'
    const pageCount = number(/(^| )(total pages|page count|last page|pages)$/)?.path
    const firstPage = facts.some(({ path, value }) => path === current?.path && value === 0) ? 0 : undefined
    return { style: 'page', options: { page, size, firstPage, total, pageCount }, ...unconfirmed(page, PAGE) }
  }
  if (hasMore && idKey) {
    const cursor = asked(CURSOR) ?? 'starting_after'
    return {
      style: 'cursor',
      options: { cursor, next: { lastItem: idKey }, hasMore, size },
      ...unconfirmed(cursor, CURSOR),
    }
  }
  return (total ?? hasMore ?? fact(NEXT_URL))
    ? { doubt: 'the list may have pages, but the samples do not show how; add "pagination"' }
    : {}
}
