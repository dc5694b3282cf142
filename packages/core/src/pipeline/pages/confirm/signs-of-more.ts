import type { PageAnswer } from '../../../model/pagination.ts'
import { isPlainObject } from '../../../util/data/objects.ts'

const POSITION =
  /^(odata)?(next(page)?(cursor|token|marker|link|url|uri|href|key)?|continuation(token)?|cursor)$/
const MORE = /^(has(more(results|items)?|next(page)?)|more|(is)?truncated)$/
const HEADER = /(^|-)(next-?(page)?-?(cursor|token|marker|link|url)?|cursor|continuation(-token)?)$/
const FLAG = /^((has)?more(results|items|pages)?|hasnext(page)?)$/
/** A flag in any other object may be about something else, such as a facet. */
const HOLDER = /^(meta(data)?|responsemetadata|pagination|paging|page(info)?|cursors?)$/

/** A flag such as `has_more` that is plainly about the list. */
export interface Flag {
  readonly key: string
  readonly more: boolean
}

/** `items` is the dotted path of the list. */
export function flagOfMore(body: unknown, items: string = '', prefix: string = ''): Flag | undefined {
  const entries = isPlainObject(body) ? Object.entries(body) : []
  const own = entries.find(([key, value]) => typeof value === 'boolean' && FLAG.test(lettersOf(key)))
  if (own) return { key: (prefix + own[0]).slice(0, 120), more: own[1] === true }
  for (const [key, inner] of entries) {
    const place = `${prefix}${key}.`
    const flag = (HOLDER.test(lettersOf(key)) || items.startsWith(place)) && flagOfMore(inner, items, place)
    if (flag) return flag
  }
  return undefined
}

function lettersOf(key: string): string {
  return key.toLowerCase().replace(/[^a-z]/g, '')
}

/** Names the header or key, if any, by which a response says that more items follow. */
export function signOfMore({ body, response }: Pick<PageAnswer, 'body' | 'response'>): string | undefined {
  const header = Object.entries(response.headers).find(([name, value]) =>
    name === 'link' ? /;\s*rel="?next\b/i.test(value ?? '') : HEADER.test(name) && value,
  )
  if (header) return `a "${header[0]}" header`
  const key = keyIn(body, 2)
  return key && JSON.stringify(key.slice(0, 120))
}

function keyIn(value: unknown, depth: number): string | undefined {
  for (const [key, inner] of isPlainObject(value) ? Object.entries(value) : []) {
    const name = lettersOf(key)
    if (inner === true ? MORE.test(name) : Boolean(inner) && POSITION.test(name)) return key
    const below = depth > 0 ? keyIn(inner, depth - 1) : undefined
    if (below) return `${key}.${below}`
  }
  return undefined
}
