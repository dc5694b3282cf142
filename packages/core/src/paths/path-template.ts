import { InputError, invalidInput } from '../errors/errors.ts'
import { escapeComponent } from '../http/query.ts'
import { escapeRegExp } from '../util/text/escape-regexp.ts'

/** What can fill a placeholder of a path. */
export type ParamValue = string | number | bigint
export type Params = Readonly<Record<string, unknown>>

/** The names of the placeholders in a path: `'id'` for `'/posts/{id}'`. */
export type ParamNames<Path extends string> = Path extends `${string}{${infer Name}}${infer Rest}`
  ? (Name extends `+${infer Plain}` ? Plain : Name) | ParamNames<Rest>
  : never

export interface PathTemplate {
  /** As it was written. */
  readonly source: string
  /** Escaped text, with one placeholder between each two. */
  readonly literals: readonly string[]
  readonly names: readonly string[]
  /** Which placeholders stand between single quotes, as OData's keys do: `/users('{id}')`. */
  readonly quoted: readonly boolean[]
  /** Which placeholders keep their slashes, as `{+path}` does. */
  readonly spanning: readonly boolean[]
}

export const PLACEHOLDER: RegExp = /\{(\+?[\w-]+)\}/g

const ABSOLUTE_URL = /^([a-z][a-z\d+.-]*:)?\/\//i
const DOT_SEGMENT = /^[^?]*\/(\.|%2e){1,2}(\/|\?|$)/i

export function isAbsoluteUrl(path: string): boolean {
  return ABSOLUTE_URL.test(path)
}

export function parseTemplate(source: string): PathTemplate {
  const path = source.replace(/#.*/s, '')
  const rooted = /^($|[/?])/.test(path) || isAbsoluteUrl(path) ? path : `/${path}`
  if (DOT_SEGMENT.test(rooted)) throw invalidInput('path', 'must not have a "." or ".." segment')
  const { names, spanning, ...plain } = splitTemplate(rooted)
  const literals = plain.literals.map(escapeLiteral)
  const runs = literals.join('{').split("'")
  const quoted = runs.flatMap((run, index) =>
    run
      .split('{')
      .slice(1)
      .map(() => index % 2 === 1 && index < runs.length - 1),
  )
  return { source, literals, names, quoted, spanning }
}

/** Escapes what a URL cannot hold, and leaves alone what is escaped already. */
function escapeLiteral(text: string): string {
  return text.replace(/%(?![\da-f]{2})|[^\w%!$&'()*+,./:;=?@[\]~-]+/gi, (run) => escapeComponent('path', run))
}

/** `writeOther` returns the escaped text of a value that is no string or number, where it has one. */
export function fillTemplate(
  template: PathTemplate,
  params: Params | undefined,
  writeOther?: (name: string, value: unknown) => string | undefined,
): string {
  const { literals, names } = template
  let path = literals[0]!
  for (let index = 0; index < names.length; index++) {
    const name = names[index]!
    const value = params?.[name]
    const text = fits(template, index, value) ? spellParam(template, index, value) : writeOther?.(name, value)
    if (text === undefined) {
      const problem = value === undefined || value === null ? 'is missing' : 'is not a usable path segment'
      throw new InputError(`"${name}" ${problem} for ${template.source}`, { [name]: [problem] })
    }
    path += text + literals[index + 1]!
  }
  return path
}

/** A value as a path holds it. Between quotes, its own are doubled, so that it cannot end the text early. */
export function spellParam(
  { names, quoted, spanning }: PathTemplate,
  index: number,
  value: ParamValue,
): string {
  if (typeof value !== 'string') return `${value}`
  const escaped = escapeComponent(names[index]!, quoted[index] ? value.replaceAll("'", "''") : value)
  return spanning[index] ? escaped.replaceAll('%2F', '/') : escaped
}

/** The params in a path, from the unescaped text at each placeholder. */
export function readParams(
  { names, quoted }: PathTemplate,
  texts: readonly string[],
): Record<string, string> {
  return Object.fromEntries(
    texts.map((text, index) => [names[index]!, quoted[index] ? text.replaceAll("''", "'") : text]),
  )
}

/** Whether a value can fill a placeholder. One with slashes must not leave its place, by `..` or by `//`. */
export function fits({ spanning }: PathTemplate, index: number, value: unknown): value is ParamValue {
  if (!spanning[index] || typeof value !== 'string') return isParamValue(value)
  return value.split('/').every(isParamValue) && !climbs(value)
}

/** The regular expression of each placeholder's text in a path. */
export function capturing({ spanning }: PathTemplate, shape: string): string {
  let index = 0
  return escapeRegExp(shape).replaceAll('\0', () => (spanning[index++] ? '(.+?)' : '([^/]+)'))
}

export function isParamValue(value: unknown): value is ParamValue {
  if (typeof value === 'string') return value !== '' && value !== '.' && value !== '..'
  // Past the safe range, a number's digits are no longer those of the id that it came from.
  if (typeof value === 'number') return Math.abs(value) <= Number.MAX_SAFE_INTEGER
  return typeof value === 'bigint'
}

/** A proxy before the API may unescape `..%2F`, and so climb out of the operation's path. */
export function climbs(value: string): boolean {
  return /(^|[/\\])\.\.?([/\\;]|$)/.test(value)
}

/** The template of a path that is rooted, and has no quotes and nothing to escape. */
export function splitTemplate(source: string): PathTemplate {
  const parts = source.split(PLACEHOLDER)
  const placeholders = parts.filter((_, index) => index % 2 === 1)
  return {
    source,
    literals: parts.filter((_, index) => index % 2 === 0),
    names: placeholders.map((name) => name.replace('+', '')),
    quoted: [],
    spanning: placeholders.map((name) => name[0] === '+'),
  }
}
