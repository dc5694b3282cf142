import { isObject, type Json } from '../description.ts'
import { type Fault, fault, shown, type Topic } from '../fault.ts'
import { difference, sameText } from './values.ts'

/** A name and a value that a query or a form must hold. */
export interface Pair {
  readonly name: string
  readonly value: Json
  /** `json`: the text is JSON. `any`: the specification defines no form, so the name need only mention `name`. */
  readonly form?: 'json' | 'any'
}

const SEPARATORS: Readonly<Record<string, string>> = { spaceDelimited: ' ', pipeDelimited: '|' }

export function isNested(value: Json): boolean {
  return typeof value === 'object' && value !== null
}

function leavesOf(value: Json): Json[] {
  return isNested(value) ? Object.values(value).flatMap(leavesOf) : [value]
}

/** The specification's table of `style` and `explode`, for a query, a cookie or a form. */
export function pairsOf(
  name: string,
  value: Json,
  { style = 'form', explode = style === 'form' }: Json,
): Pair[] {
  if (value === null) return []
  if (!isNested(value)) return [{ name, value }]
  const isFlat = !Object.values(value).some(isNested)
  if (!isFlat || (style === 'deepObject' && Array.isArray(value)))
    return leavesOf(value).map((leaf) => ({ name: isObject(value) ? '' : name, value: leaf, form: 'any' }))
  if (style === 'deepObject')
    return Object.keys(value).map((key) => ({ name: `${name}[${key}]`, value: value[key] }))
  if (explode)
    return Object.keys(value).map((key) => ({ name: isObject(value) ? key : name, value: value[key] }))
  const items = isObject(value) ? Object.entries(value).flat() : value
  return [{ name, value: items.join(SEPARATORS[style] ?? ',') }]
}

/** The same table for a path or a header, without escapes. */
export function textOf(
  name: string,
  value: Json,
  { style = 'simple', explode = false, content }: Json,
): string {
  if (content && isNested(value)) return JSON.stringify(value)
  const entries = isObject(value) ? Object.entries(value) : undefined
  const items: Json[] = entries
    ? explode
      ? entries.map((entry) => entry.join('='))
      : entries.flat()
    : [value].flat()
  if (style === 'label') return `.${items.join(explode ? '.' : ',')}`
  if (style !== 'matrix') return items.join(',')
  if (!explode) return `;${name}=${items.join(',')}`
  return items.map((item) => (entries ? `;${item}` : `;${name}=${item}`)).join('')
}

export function isSameJson(text: string, value: Json): boolean {
  try {
    return difference(value, JSON.parse(text)) === undefined
  } catch {
    return false
  }
}

/** Each expected pair must be sent once, and nothing else but what `isAllowed` accepts. */
export function comparePairs(
  topic: Topic,
  expected: readonly Pair[],
  sent: Iterable<[string, string]>,
  isAllowed: (name: string, text: string) => boolean,
): Fault[] {
  const left = [...sent]
  for (const { name, value, form } of expected.toSorted(
    (a, b) => Number(a.form === 'any') - Number(b.form === 'any'),
  )) {
    const index = left.findIndex(
      ([key, text]) =>
        (form === 'any' ? key.startsWith(name) : key === name) &&
        (form === 'json' ? isSameJson(text, value) : sameText(String(value), text)),
    )
    if (index >= 0) {
      left.splice(index, 1)
      continue
    }
    const near = left.filter(
      ([key, text]) => key === name || key.includes(`[${name}]`) || text === String(value),
    )
    const kind = near.length > 0 ? 'a value is changed, or in another style' : 'a value is not sent'
    return [
      fault(
        topic,
        kind,
        `expected ${name}=${shown(value)}, sent ${shown(near.map((pair) => pair.join('=')))}`,
      ),
    ]
  }
  const extra = left.find(([name, text]) => !isAllowed(name, text))
  return extra ? [fault(topic, 'a value that was not given is sent', extra.join('='))] : []
}
