import { invalidInput } from '../errors/errors.ts'
import { isExactNumber } from '../util/data/exact-number.ts'
import { isPlainObject } from '../util/data/objects.ts'
import { stringifyJson } from './json.ts'

/** The parameters of a query string, before they are encoded. */
export type Query = Readonly<Record<string, unknown>>

/** How arrays and objects are written in a query string. */
export interface QueryStyle {
  /** `t=1&t=2` (the default), `t[]=1&t[]=2`, `t[0]=1&t[1]=2` or `t=1,2` with a comma, a space or a pipe. */
  arrays?: 'repeat' | 'brackets' | 'indices' | 'comma' | 'space' | 'pipe'
  /** `a[b]=1` (the default) or `a.b=1`. */
  objects?: 'brackets' | 'dots'
  /** By a parameter's name in the API: its own style for arrays, or `'json'` for its value as JSON, in multipart too. */
  each?: Readonly<Record<string, QueryStyle['arrays'] | 'json'>>
}

const SEPARATORS: Readonly<Record<string, string>> = { comma: ',', space: ' ', pipe: '|' }

/** What stands between the items of a parameter whose array is one value. */
export function separatorOf({ arrays, each }: QueryStyle = {}, name: string): string {
  return SEPARATORS[each?.[name] ?? arrays!] ?? ','
}

/** Returns the escaped text that follows the `?`. */
export type QueryEncoder = (query: Query) => string

/** Flattens nested values into names and leaves. Only `undefined` is left out. */
export function flatten(values: Query, style: QueryStyle = {}): [name: string, leaf: unknown][] {
  const pairs: [string, unknown][] = []
  let own: QueryStyle['arrays']
  const visit = (name: string, value: unknown): void => {
    if (Array.isArray(value)) {
      // Without an index, the keys of two objects in one list could not be told apart.
      const nested = value.some((item) => isPlainObject(item) || Array.isArray(item))
      const arrays = nested ? 'indices' : own
      if (Object.hasOwn(SEPARATORS, arrays!)) {
        const items = value.filter((item) => item !== undefined)
        if (items.length > 0) pairs.push([name, items])
        return
      }
      value.forEach((item: unknown, index) => {
        visit(arrays === 'indices' ? `${name}[${index}]` : arrays === 'brackets' ? `${name}[]` : name, item)
      })
    } else if (isPlainObject(value)) {
      for (const key of Object.keys(value)) {
        visit(style.objects === 'dots' ? `${name}.${key}` : `${name}[${key}]`, value[key])
      }
    } else if (value !== undefined) pairs.push([name, value])
  }
  for (const name of Object.keys(values)) {
    const chosen = style.each && Object.hasOwn(style.each, name) ? style.each[name] : style.arrays
    if (chosen !== 'json') {
      own = chosen
      visit(name, values[name])
    } else if (values[name] !== undefined) pairs.push([name, stringifyJson(values[name])])
  }
  return pairs
}

export function encodeQuery(query: Query, style?: QueryStyle | QueryEncoder): string {
  if (typeof style === 'function') return style(query)
  return flatten(query, style)
    .map(([name, leaf]) => {
      const separator = separatorOf(style, name)
      // Escaping keeps an item's commas apart from those between items, but not its spaces or pipes.
      const text =
        separator === ',' && Array.isArray(leaf)
          ? leaf.map((item) => escapeComponent(name, leafText(name, item))).join()
          : escapeComponent(name, joinedText(name, leaf, separator))
      return `${escapeComponent(name, name)}=${text}`
    })
    .join('&')
}

/** The text of a leaf, or of a list whose items the API will split at `separator`. */
export function joinedText(name: string, leaf: unknown, separator: string): string {
  if (!Array.isArray(leaf)) return leafText(name, leaf)
  const items = leaf.map((item) => leafText(name, item))
  if (items.some((item) => item.includes(separator)))
    throw invalidInput(name, `has an item that contains "${separator}", which separates its items`)
  return items.join(separator)
}

/** UTF-8 would replace half of a surrogate pair, as from an emoji that was cut in two, with U+FFFD. */
export function wellFormed(field: string, text: string): string {
  if (/\p{Cs}/u.test(text)) throw invalidInput(field, 'is not well-formed Unicode')
  return text
}

export function leafText(name: string, leaf: unknown): string {
  if (typeof leaf === 'string') return leaf
  if (leaf === null) return ''
  if (typeof leaf === 'boolean' || typeof leaf === 'bigint' || Number.isFinite(leaf))
    return `${leaf as number}`
  if (leaf instanceof Date && !Number.isNaN(leaf.getTime())) return leaf.toISOString()
  if (leaf instanceof URL) return leaf.href
  if (isExactNumber(leaf)) return leaf.$digits
  throw invalidInput(name, 'must be text, a finite number, a boolean, a valid date or null')
}

export function escapeComponent(field: string, text: string): string {
  return encodeURIComponent(wellFormed(field, text))
}

export function appendQuery(url: string, search: string): string {
  if (search === '') return url
  return `${url}${url.includes('?') ? '&' : '?'}${search}`
}

/** A query whose values are text already. */
export function encodePairs(pairs: Readonly<Record<string, string | undefined>> = {}): string {
  return Object.entries(pairs)
    .flatMap(([name, text]) =>
      text === undefined ? [] : `${escapeComponent(name, name)}=${escapeComponent(name, text)}`,
    )
    .join('&')
}
