// All text from a description passes through here, so that it stays text.

import { asMarkdown } from './markdown.ts'

const WIDTH = 84

/** A string literal. */
export function quote(text: string): string {
  if (/^[\w ./{}-]*$/.test(text)) return `'${text}'`
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (match) => (match === '\\"' ? '"' : match === "'" ? "\\'" : match))
  return `'${escaped.replace(/[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g, escapeUnit)}'`
}

function escapeUnit(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
}

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name)
}

/** A key of an object literal. A plain `__proto__` would set the prototype. */
export function keyText(name: string | number): string {
  if (name === '__proto__') return `[${quote(name)}]`
  return typeof name === 'number' || isIdentifier(name) ? String(name) : quote(name)
}

/** A JSON value as code. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return quote(value)
  if (Array.isArray(value)) return array(value.map(literal))
  if (typeof value !== 'object' || value === null) return String(value)
  return object(
    Object.entries(value).map(([key, item]) => [key, item === undefined ? undefined : literal(item)]),
  )
}

/** A doc comment with its line break, or nothing. */
export function jsDoc(text: string | undefined): string {
  if (!text) return ''
  const clean = asMarkdown(text)
    .replaceAll('*/', '*\\/')
    // TypeScript, linters and bundlers obey some tags, even inside a comment.
    .replace(/[@#](?=ts-|__|jsx|internal|preserve|license|vite|vitest|jest)/gi, '$&\u200b')
    // oxlint-disable-next-line no-control-regex -- These are what is taken out.
    .replace(/[\0-\x08\v\f\x0e-\x1f\u202a-\u202e\u2066-\u2069]/g, '')
    .trim()
  if (!clean) return ''
  const lines = clean.split(/\r\n|[\r\n\u0085\u2028\u2029]/).map((line) => line.trimEnd())
  if (lines.length === 1) return `/** ${clean} */\n`
  return `/**\n${lines.map((line) => (line ? ` * ${line}` : ' *')).join('\n')}\n */\n`
}

export function indent(text: string): string {
  return `  ${text.replace(/\n(?=[^\n])/g, '\n  ')}`
}

function fitsOnLine(items: readonly string[]): boolean {
  return (
    items.reduce((length, item) => length + item.length + 2, 0) <= WIDTH &&
    !items.some((item) => item.includes('\n'))
  )
}

/** A key, its value as code, and its description. One with no value is left out. */
export type Entry = readonly [
  key: string | number,
  code: string | false | undefined,
  description?: string | undefined,
]

export function object(entries: readonly Entry[]): string {
  const items = entries.flatMap(([key, code, description]) =>
    code ? [jsDoc(description) + (key === code && isIdentifier(key) ? key : `${keyText(key)}: ${code}`)] : [],
  )
  return braces(items, ',')
}

/** Members between braces: on one line if they fit, and else one to a line. */
export function braces(items: readonly string[], separator: ',' | ';'): string {
  if (items.length === 0) return '{}'
  if (fitsOnLine(items)) return `{ ${items.join(`${separator} `)} }`
  const end = separator === ',' ? ',' : ''
  return `{\n${indent(items.join(`${end}\n`) + end)}\n}`
}

export function array(items: readonly string[]): string {
  return fitsOnLine(items) ? `[${items.join(', ')}]` : `[\n${indent(`${items.join(',\n')},`)}\n]`
}

/** An import of these names, or nothing where there are none. */
export function importOf(names: Iterable<string>, from: string): string {
  const bare = (name: string): string => name.replace('type ', '').toLowerCase()
  const sorted = [...names].toSorted((a, b) => (bare(a) < bare(b) ? -1 : 1))
  return sorted.length === 0 ? '' : `import ${braces(sorted, ',')} from ${quote(from)}\n`
}
