// Generated code is read as text and never run. This parser knows only the expressions that an import writes.

/** A name, or with `args` a call. In `z.string().max(5)`, `max` is called `on` the call of `string`. */
export class Term {
  readonly name: string
  readonly on: Term | undefined
  args: Value[] | undefined
  typeArgs: string[] = []

  constructor(name: string, on?: Term) {
    this.name = name
    this.on = on
  }
}

export type Options = ReadonlyMap<string, Value>

/** An object is a Map, and `() => value` is its value. */
export type Value = string | number | boolean | null | undefined | Term | Options | readonly Value[]

const TOKEN =
  /(?:\s+|\/\*[^]*?\*\/|\/\/.*)*('(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|-?\d[\w.]*(?:(?<=e)[+-]\d+)?|[\w$]+|=>|\S|$)/y
const WORDS = new Map<string, Value>(Object.entries({ true: true, false: false, null: null, undefined }))
const CLOSERS = new Map(Object.entries({ '(': ')', '[': ']', '{': '}' }))

/** The expression that starts at `offset`. Throws a `SyntaxError` if its brackets do not match. */
export function parseValue(text: string, offset: number): Value {
  let token = ''
  const next = (): string => {
    const passed = token
    TOKEN.lastIndex = offset
    token = TOKEN.exec(text)![1]!
    offset = TOKEN.lastIndex
    return passed
  }
  const isAt = (wanted: string): boolean => token === wanted
  const accept = (wanted: string): boolean => isAt(wanted) && Boolean(next())

  /** Skips whatever `item` leaves of an item, such as the body of a function. */
  function list<Item>(closer: string, item: () => Item): Item[] {
    const items: Item[] = []
    while (!accept(closer)) {
      items.push(item())
      while (!isAt(closer) && !accept(',')) skip()
    }
    return items
  }

  function skip(): void {
    if (/^[)\]}]?$/.test(token)) throw new SyntaxError('its brackets do not match')
    const closer = CLOSERS.get(next())
    if (closer) list(closer, () => {})
  }

  function entry(): [string, Value] {
    const isText = /^['"[]/.test(token)
    const key = isText ? (stringOf([value()].flat()[0]) ?? '') : next()
    return [key, accept(':') ? value() : new Term(key)]
  }

  function value(): Value {
    if (accept('[')) return list(']', value)
    if (accept('{')) return new Map(list('}', entry))
    if (accept('(')) {
      const [inner] = list(')', value)
      if (!accept('=>')) return inner
      return token === '{' ? undefined : value()
    }
    if (/^['"]./.test(token)) return unquote(next())
    if (/^-?\d/.test(token)) return Number(next())
    if (WORDS.has(token)) return WORDS.get(next())
    if (!/^[\w$]/.test(token)) return undefined
    accept('new')
    for (let term = new Term(next()); ; term = new Term(next(), term)) {
      if (accept('<')) term.typeArgs = list('>', next)
      if (accept('(')) term.args = list(')', value)
      if (!accept('.')) return term
    }
  }

  next()
  return value()
}

function unquote(literal: string): string {
  const inner = literal.slice(1, -1)
  if (!inner.includes('\\')) return inner
  const json = inner.replace(/\\.|"/g, (match) => (match === "\\'" ? "'" : match === '"' ? '\\"' : match))
  return JSON.parse(`"${json}"`) as string
}

/** Where the value of each exported constant starts, by its name. */
export function constantsOf(text: string): Map<string, number> {
  const found = text.matchAll(/^export const ([\w$]+)[^=]*=/gm)
  return new Map(Array.from(found, (match) => [match[1]!, match.index + match[0].length]))
}

const NO_OPTIONS: Options = new Map()

export function optionsOf(value: Value): Options {
  return value instanceof Map ? (value as Options) : NO_OPTIONS
}

export function itemsOf(value: Value): readonly Value[] {
  return Array.isArray(value) ? (value as Value[]) : []
}

export function stringOf(value: Value): string | undefined {
  return typeof value === 'string' ? value : undefined
}

/** The options of `name({ … })`, if that is the value. */
export function callOf(value: Value, name: string): Options | undefined {
  return value instanceof Term && value.name === name && value.args ? optionsOf(value.args[0]) : undefined
}

/** A value as JSON would hold it, without any names and calls. */
export function plain(value: Value): unknown {
  if (value instanceof Term) return undefined
  if (Array.isArray(value)) return itemsOf(value).map(plain)
  if (!(value instanceof Map)) return value
  return Object.fromEntries(Array.from(optionsOf(value), ([key, own]) => [key, plain(own)]))
}
