import { treeOf } from '../load/tree.ts'
import { type Check, count, flag, is, listOf, objectOf, objectOr, oneOf, text } from './checks.ts'

const fact = objectOr(objectOf({ header: text, lastItem: text, path: text, at: text }), text)
const place = oneOf('query', 'header', 'body')
const limit = is('text or false', (value) => value === false || (typeof value === 'string' && value !== ''))
const STYLES: Readonly<Record<string, Readonly<Record<string, Check>>>> = {
  page: { page: text, size: text, firstPage: oneOf(0, 1), pageCount: fact, in: place },
  offset: { offset: text, limit, firstOffset: oneOf(0, 1), in: place },
  cursor: { cursor: text, next: fact, hasMore: fact, size: text, firstOnly: listOf(text), in: place },
  link: { next: fact, page: text, size: text },
}

export const pagination: Check = (value, at) => {
  const { style } = treeOf(value)
  oneOf(...Object.keys(STYLES))(style, `${at}.style`)
  const members = {
    style: text,
    items: text,
    total: fact,
    defaultSize: count,
    maxSize: count,
    confirm: flag,
    ...STYLES[style as string],
  }
  objectOf(members, style === 'cursor' ? ['next'] : [])(value, at)
}
