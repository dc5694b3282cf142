import { nodeOf, textOf } from '../../schemas/document.ts'
import type { PagingChoice } from './choice.ts'
import type { FirstPage } from './first-number.ts'
import { CURSOR, NEXT_URL, PAGE, TOTAL_HEADER } from './names.ts'
import type { Rule } from './rule.ts'
import type { Signs } from './signs.ts'

function choice(signs: Signs, firstPage: FirstPage, next?: string, total?: unknown): PagingChoice {
  const page = signs.parameter(PAGE, 'count', 'query')
  return {
    style: 'link',
    next,
    page: page && firstPage(page) === 1 ? page.key : undefined,
    size: signs.size(),
    total,
  }
}

/** The link of `x-ms-pageable` is fetched with GET, and the client follows a link with the operation's own method. */
export const byPageable: Rule = (signs, firstPage) => {
  const { extensions, method } = signs.operation
  const next = textOf(nodeOf(extensions?.['x-ms-pageable']).nextLinkName)
  if (!next || method !== 'GET' || signs.listing.key === undefined) return undefined
  // Where the two differ in case, the schema is nearer to what the server sends.
  return choice(signs, firstPage, signs.fact(NEXT_URL, 'text') ?? next, signs.total)
}

export const byNextUrl: Rule = (signs, firstPage) => {
  const next = signs.fact(NEXT_URL, 'text')
  // A bare "next" beside a cursor parameter may be the cursor itself, unless a "previous" shows Django's form.
  const isDjango = next === 'next' && signs.fact(/^previous$/, 'text') && signs.listing.key === 'results'
  if (!next || !(isDjango || /url|uri|link|href/i.test(next)) || signs.operation.method !== 'GET')
    return undefined
  return choice(
    signs,
    firstPage,
    next,
    signs.total ?? (next === 'next' ? signs.fact(/^count$/, 'count') : undefined),
  )
}

export const byLinkHeader: Rule = (signs, firstPage) =>
  signs.operation.method === 'GET' && signs.operation.answers.headers.has('link')
    ? choice(signs, firstPage, undefined, signs.header(TOTAL_HEADER))
    : undefined

/** The last resort. If the value is no URL, or the link takes another method, the request for it fails. */
export const byAnyLink: Rule = (signs, firstPage) => {
  if (signs.operation.extensions?.['x-ms-pageable']) return undefined
  const next = signs.fact(NEXT_URL, 'text')
  if (next && /\b(url|uri|link)|Ur[il]|Link|href/.test(`${next} ${signs.wordsOn(next).toLowerCase()}`))
    return choice(signs, firstPage, next, signs.total)
  const isSaid = /\blink`? (http |response )?header/i.test(signs.parameter(CURSOR)?.description ?? '')
  return isSaid ? choice(signs, firstPage) : undefined
}
