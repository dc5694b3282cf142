import { isObject, type Json } from '../description.ts'
import { shown } from '../fault.ts'

const INSTANT = /\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)/gi

/** Two spellings of one instant are the same value. */
export function sameText(expected: string, actual: string): boolean {
  const plain = (text: string): string =>
    text.replace(INSTANT, (instant) => String(Date.parse(instant) || instant))
  return expected === actual || plain(expected) === plain(actual)
}

export interface Difference {
  readonly kind: 'lost' | 'changed' | 'added'
  readonly detail: string
}

function changed(path: string, expected: unknown, actual: unknown): Difference {
  const kind = actual === undefined ? 'lost' : expected === undefined ? 'added' : 'changed'
  return { kind, detail: `at ${path || 'the top'}: expected ${shown(expected)}, got ${shown(actual)}` }
}

/** The first difference between two values in the wire format. */
export function difference(expected: Json, actual: Json, path: string = ''): Difference | undefined {
  if (typeof expected === 'string' && typeof actual === 'string' && sameText(expected, actual))
    return undefined
  const areAlike = Array.isArray(expected) ? Array.isArray(actual) : isObject(expected) && isObject(actual)
  if (!areAlike) return expected === actual ? undefined : changed(path, expected, actual)
  for (const key of new Set([...Object.keys(expected), ...Object.keys(actual)])) {
    const own = (value: Json): Json => (Object.hasOwn(value, key) ? value[key] : undefined)
    const found = difference(own(expected), own(actual), `${path}/${key}`)
    if (found) return found
  }
  return undefined
}

export function letters(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, '')
}

/** The app may hold a time as a Date, a long integer as a bigint, and a decimal as text. */
function isReadAs(sent: Json, read: Json): boolean {
  if (read instanceof Date)
    return read.getTime() === (typeof sent === 'number' ? sent * 1000 : Date.parse(sent))
  if (typeof sent === 'number' && /^(bigint|string)$/.test(typeof read)) return String(sent) === String(read)
  return sent === read
}

/** The first value of a response that the result lacks. The result may spell keys in its own way. */
export function unread(sent: Json, read: Json, path: string = ''): Difference | undefined {
  if (Array.isArray(sent)) {
    if (!Array.isArray(read) || read.length !== sent.length) return changed(path, sent, read)
    return sent.reduce(
      (found, item, index) => found ?? unread(item, read[index], `${path}/${index}`),
      undefined,
    )
  }
  if (!isObject(sent)) return isReadAs(sent, read) ? undefined : changed(path, sent, read)
  if (!isObject(read)) return changed(path, sent, read)
  const left = new Set(Object.keys(read))
  const take = (key: string, names: Iterable<string>): boolean => {
    for (const name of names) if (left.has(name) && !unread(sent[key], read[name])) return left.delete(name)
    return false
  }
  const similar = (key: string): string[] => {
    const [wanted, names] = [letters(key), [...left]]
    return names.filter((name) => letters(name).includes(wanted) || wanted.includes(letters(name)))
  }
  const camel = (key: string): string => key.replace(/[_-]+(.)/g, (_, letter: string) => letter.toUpperCase())
  for (const key of Object.keys(sent)) {
    const likely = left.has(key) ? key : camel(key)
    const found = left.has(likely) && unread(sent[key], read[likely], `${path}/${key}`)
    if (found === undefined) left.delete(likely)
    else if (!take(key, similar(key))) {
      const name = [...left].find((own) => letters(own) === letters(key))
      return found || unread(sent[key], name === undefined ? undefined : read[name], `${path}/${key}`)
    }
  }
  return undefined
}
