import { treeOf } from '../load/tree.ts'
import { type Check, count, objectOf, objectOr, oneOf, text } from './checks.ts'

const fact = objectOr(objectOf({ header: text, lastItem: text, path: text, at: text }), text)
const place = oneOf('query', 'header', 'body')
const STYLES: Readonly<Record<string, Readonly<Record<string, Check>>>> = {
  page: { page: text, size: text, firstPage: oneOf(0, 1), pageCount: fact, in: place },
  offset: { offset: text, limit: text, in: place },
  cursor: { cursor: text, next: fact, hasMore: fact, size: text, in: place },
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
    ...STYLES[style as string],
  }
  objectOf(members, style === 'cursor' ? ['next'] : [])(value, at)
}
