import { treeOf } from '../load/tree.ts'
import {
  type Check,
  checking,
  count,
  flag,
  listOf,
  objectOf,
  objectOr,
  oneOf,
  text,
  textOrFalse,
} from './checks.ts'

const fact = objectOr(objectOf({ header: text, lastItem: text, path: text, at: text }), text)
const place = oneOf('query', 'header', 'body')
const STYLES: Readonly<Record<string, Readonly<Record<string, Check>>>> = {
  page: { page: text, size: text, firstPage: oneOf(0, 1), pageCount: fact, in: place },
  offset: { offset: text, limit: textOrFalse, firstOffset: oneOf(0, 1), in: place },
  cursor: { cursor: text, next: fact, hasMore: fact, size: text, firstOnly: listOf(text), in: place },
  link: { next: fact, page: text, size: text },
}

function ofStyle(style: string): Check {
  const members = {
    style: oneOf(style),
    items: text,
    total: fact,
    defaultSize: count,
    maxSize: count,
    confirm: flag,
    ...STYLES[style],
  }
  return objectOf(members, style === 'cursor' ? ['style', 'next'] : ['style'])
}

export const pagination: Check = checking(
  { anyOf: Object.keys(STYLES).map((style) => ofStyle(style).schema) },
  (value, at) => {
    const { style } = treeOf(value)
    oneOf(...Object.keys(STYLES))(style, `${at}.style`)
    ofStyle(style as string)(value, at)
  },
)
