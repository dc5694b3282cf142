import { invalidInput, LimitError } from '../errors/errors.ts'
import { assertOptions, type Rule, TEXT } from '../model/settings/rules.ts'
import { isPlainObject, toArray } from '../util/data/objects.ts'
import { DEFAULT_DEPTH, NAMESPACES } from './options.ts'

/** How XML is written. */
export interface XmlWriteOptions {
  /** Declared on the root, by prefix. `''` is the default namespace. */
  readonly namespaces?: Readonly<Record<string, string>> | undefined
  /** Whether `<?xml …?>` comes first. Default: true. */
  readonly declaration?: boolean | { readonly standalone: boolean } | undefined
  /** The name for the items of an array that has none: the value itself, or one in another. Default: `'item'`. */
  readonly item?: string | undefined
}

export const WRITE_RULES: Record<keyof XmlWriteOptions, Rule> = {
  namespaces: NAMESPACES,
  declaration: [
    'true, false or { standalone }',
    (value) => typeof value === 'boolean' || isPlainObject(value),
  ],
  item: TEXT,
}

const CDATA: unique symbol = Symbol.for('restwright.cdata')

/** Made by `cdata`. Its key is a symbol, so no parsed input can pass for it. */
export interface XmlCdata {
  readonly [CDATA]: string
}

/**
 * Marks text to be written as a CDATA section.
 *
 * @example
 * writeXml('post', { body: cdata('<p>Hello</p>') })
 */
export function cdata(text: string): XmlCdata {
  // Not a plain object, which a request's encoding would copy without its symbol.
  return Object.assign(Object.create({}) as object, { [CDATA]: text })
}

const START = String.raw`A-Z_a-z\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c-\u200d\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}`
const PART = String.raw`[${START}][\u0300-\u036f${START}\d.\xb7\u203f\u2040-]*`
const NAME = new RegExp(`^${PART}(:${PART})?$`, 'u')
const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u
const NAMED: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }
const XSI = 'http://www.w3.org/2001/XMLSchema-instance'

/**
 * Writes a document. A key such as `@id` is an attribute, `#text` is text beside them, and an array repeats its
 * element.
 *
 * @example
 * writeXml('post', { '@id': 7, title: 'Fish & chips', tag: ['a', 'b'] })
 */
export function writeXml(root: string, value: unknown, options: XmlWriteOptions = {}): string {
  assertOptions(options, WRITE_RULES, 'writeXml()')
  const { namespaces = {}, declaration = true, item = 'item' } = options

  function element(name: string, content: unknown, place: string, depth: number): string {
    if (depth > DEFAULT_DEPTH)
      throw new LimitError(`the value nests deeper than ${DEFAULT_DEPTH} levels, or holds itself`)
    const attributes = new Map<string, unknown>()
    for (const [prefix, uri] of depth === 1 ? Object.entries(namespaces) : []) {
      attributes.set(prefix ? `xmlns:${prefix}` : 'xmlns', uri)
    }
    if (content === null) attributes.set('xmlns:xsi', XSI).set('xsi:nil', true)
    const record = Array.isArray(content) ? { [item]: content } : content
    let inner = ''
    for (const [key, child] of isPlainObject(record)
      ? Object.entries(record)
      : [['#text', record] as const]) {
      if (key.startsWith('@')) attributes.set(key.slice(1), child)
      else if (key === '#text') inner += text(child ?? '', place)
      else for (const one of toArray(child)) inner += element(key, one ?? null, `${place}.${key}`, depth + 1)
    }
    let tag = checkedName(name, place)
    for (const [key, given] of attributes) {
      if (given === undefined || given === null) continue
      const at = `${place}.@${key}`
      // A parser would turn a literal tab or line break into a space.
      tag += ` ${checkedName(key, at)}="${scalar(given, at).replace(/[&<>"\t\n\r]/g, reference)}"`
    }
    return inner === '' ? `<${tag}/>` : `<${tag}>${inner}</${name}>`
  }

  const standalone =
    typeof declaration === 'object' ? ` standalone="${declaration.standalone ? 'yes' : 'no'}"` : ''
  const head = declaration ? `<?xml version="1.0" encoding="UTF-8"${standalone}?>\n` : ''
  return head + element(root, value, root, 1)
}

function checkedName(name: string, place: string): string {
  if (typeof name === 'string' && NAME.test(name)) return name
  throw invalidInput(place, 'is not a name that XML allows')
}

function reference(character: string): string {
  return NAMED[character] ?? `&#${character.charCodeAt(0)};`
}

function isCdata(value: unknown): value is XmlCdata {
  return typeof value === 'object' && value !== null && CDATA in value
}

function text(value: unknown, place: string): string {
  const plain = scalar(value, place)
  if (!isCdata(value)) return plain.replace(/[&<>\r]/g, reference)
  // A section cannot hold its own end, and a parser would turn a CR inside it into LF.
  return `<![CDATA[${plain.replaceAll(']]>', ']]]]><![CDATA[>').replaceAll('\r', ']]>&#13;<![CDATA[')}]]>`
}

function scalar(given: unknown, place: string): string {
  const value = isCdata(given) ? given[CDATA] : ((given as Partial<Date>).toJSON?.() ?? given)
  if (typeof value === 'boolean' || typeof value === 'bigint' || Number.isFinite(value))
    return `${value as number}`
  if (typeof value !== 'string')
    throw invalidInput(place, 'must be text, a finite number, a boolean or a valid date')
  const code = FORBIDDEN.exec(value)?.[0].charCodeAt(0)
  if (code === undefined) return value
  throw invalidInput(
    place,
    `holds U+${code.toString(16).toUpperCase().padStart(4, '0')}, which XML cannot carry`,
  )
}
