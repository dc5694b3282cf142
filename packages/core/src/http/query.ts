import { invalidInput } from '../errors/errors.ts'
import { isExactNumber } from '../util/data/exact-number.ts'
import { isPlainObject, mapValues } from '../util/data/objects.ts'
import { stringifyJson } from './json.ts'

/** The parameters of a query string, before they are encoded. */
export type Query = Readonly<Record<string, unknown>>

/** How arrays and objects are written in a query string. */
export interface QueryStyle {
  /** `t=1&t=2` (the default), `t[]=1&t[]=2`, `t[0]=1&t[1]=2` or `t=1,2` with a comma, a space or a pipe. */
  arrays?: 'repeat' | 'brackets' | 'indices' | 'comma' | 'space' | 'pipe'
  /** `a[b]=1` (the default), `a.b=1`, `b=1` for `'spread'`, or `a=b,1` with a comma, a space or a pipe. */
  objects?: 'brackets' | 'dots' | 'spread' | 'comma' | 'space' | 'pipe'
  /** In a URL, `null` is sent as `a=` (the default), or is omitted. */
  nulls?: 'empty' | 'omit'
  /**
   * By a parameter's name in the API: its own style for arrays, its own `arrays` and `objects`, or `'json'` for its
   * value as JSON, in multipart too.
   */
  each?: Readonly<Record<string, QueryStyle['arrays'] | 'json' | Pick<QueryStyle, 'arrays' | 'objects'>>>
}

const SEPARATORS: Readonly<Record<string, string>> = { comma: ',', space: ' ', pipe: '|' }

function styleFor(
  { arrays, objects, each }: QueryStyle,
  name: string,
): Pick<QueryStyle, 'arrays' | 'objects'> | 'json' {
  const own = each && Object.hasOwn(each, name) ? each[name] : undefined
  if (own === 'json') return own
  return typeof own === 'object' ? { arrays, objects, ...own } : { arrays: own ?? arrays, objects }
}

/** Returns the escaped text that follows the `?`. */
export type QueryEncoder = (query: Query) => string

/** A name, and a leaf or the parts that `separator` joins. */
type Pair = [name: string, leaf: unknown, separator?: string]

/** Flattens nested values into names and leaves. Only `undefined` is left out. */
export function flatten(values: Query, style: QueryStyle = {}): Pair[] {
  const pairs: Pair[] = []
  const join = (name: string, parts: unknown[], separator: string): void => {
    if (parts.length > 0) pairs.push([name, parts, separator])
  }
  const visit = (name: string, value: unknown, own: QueryStyle): void => {
    if (Array.isArray(value)) {
      // Without an index, the keys of two objects in one list could not be told apart.
      const nested = value.some((item) => isPlainObject(item) || Array.isArray(item))
      const arrays = nested ? 'indices' : own.arrays
      if (Object.hasOwn(SEPARATORS, arrays!))
        return join(
          name,
          value.filter((item) => item !== undefined),
          SEPARATORS[arrays!]!,
        )
      value.forEach((item: unknown, index) => {
        visit(
          arrays === 'indices' ? `${name}[${index}]` : arrays === 'brackets' ? `${name}[]` : name,
          item,
          own,
        )
      })
    } else if (isPlainObject(value)) {
      for (const key of Object.keys(value))
        visit(own.objects === 'dots' ? `${name}.${key}` : `${name}[${key}]`, value[key], own)
    } else if (value !== undefined) pairs.push([name, value])
  }
  const spread = new Set<string>()
  for (const name of Object.keys(values)) {
    const [value, own] = [values[name], styleFor(style, name)]
    if (value === undefined) continue
    if (own === 'json') pairs.push([name, stringifyJson(value)])
    else if (!isPlainObject(value) || /^(brackets|dots)$/.test(own.objects ?? 'brackets'))
      visit(name, value, own)
    else {
      const entries = Object.entries(value).filter(([, part]) => part !== undefined)
      if (own.objects !== 'spread') join(name, entries.flat(), SEPARATORS[own.objects!]!)
      else
        for (const [key, part] of entries) {
          if (spread.has(key) || (key !== name && Object.hasOwn(values, key) && values[key] !== undefined))
            throw invalidInput(`${name}.${key}`, 'has the name of another parameter')
          spread.add(key)
          visit(key, part, own)
        }
    }
  }
  return pairs
}

/** A query without the nulls that its style omits. */
export function withoutNulls(query: Query, style: QueryStyle | QueryEncoder | undefined): Query {
  if (typeof style !== 'object' || style.nulls !== 'omit') return query
  const prune = (values: Query, isTop: boolean): Query =>
    mapValues(values, (value, name) => {
      if (isTop && styleFor(style, name) === 'json') return value
      if (Array.isArray(value)) return value.map((item: unknown) => item ?? undefined)
      return isPlainObject(value) ? prune(value, false) : (value ?? undefined)
    })
  return prune(query, true)
}

export function encodeQuery(query: Query, style?: QueryStyle | QueryEncoder): string {
  if (typeof style === 'function') return style(query)
  return flatten(query, style)
    .map(([name, leaf, separator = ',']) => {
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
