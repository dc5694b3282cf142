import type { PageAnswer } from '../../../model/pagination.ts'
import { isPlainObject } from '../../../util/data/objects.ts'

const POSITION =
  /^(odata)?(next(page)?(cursor|token|marker|link|url|uri|href|key)?|continuation(token)?|cursor)$/
const MORE = /^(has(more(results|items)?|next(page)?)|more|(is)?truncated)$/
const HEADER = /(^|-)(next-?(page)?-?(cursor|token|marker|link|url)?|cursor|continuation(-token)?)$/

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
    const name = key.toLowerCase().replace(/[^a-z]/g, '')
    if (inner === true ? MORE.test(name) : Boolean(inner) && POSITION.test(name)) return key
    const below = depth > 0 ? keyIn(inner, depth - 1) : undefined
    if (below) return `${key}.${below}`
  }
  return undefined
}
