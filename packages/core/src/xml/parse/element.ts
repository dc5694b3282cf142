import { setOwn } from '../../util/data/objects.ts'

export type Attributes = Record<string, string>

/** An element of a document that has been read. */
export interface XmlElement {
  name: string
  attributes: Record<string, string>
  /** The element's own text and CDATA, without that of its children. Indentation between children is left out. */
  text: string
  children: XmlElement[]
}

/** An element's text, or its children by name. A name that repeats is an array, and `xsi:nil` is `null`. */
export type XmlValue = string | null | XmlValue[] | { [name: string]: XmlValue }

/** V8 keeps a slice of 13 or more characters as a view, which would hold its whole chunk in memory. */
export function detach(text: string): string {
  return text.length < 13 ? text : ` ${text}`.slice(1)
}

export function isBlank(text: string): boolean {
  return text === '' || !/[^ \t\r\n]/.test(text)
}

export function finish(element: XmlElement): XmlElement {
  element.text = element.children.length > 0 && isBlank(element.text) ? '' : detach(element.text)
  return element
}

function isNil({ attributes }: XmlElement): boolean {
  for (const name in attributes) {
    if (name === 'nil' || name.endsWith(':nil')) return /^(true|1)$/.test(attributes[name]!)
  }
  return false
}

/** With `withAttributes`, each attribute is a key such as `@id`. Text beside other keys is `#text`. */
export function toValue(element: XmlElement, withAttributes: boolean = false): XmlValue {
  const { attributes, children, text } = element
  if (children.length === 0 && text === '' && isNil(element)) return null
  let record: Record<string, XmlValue> | undefined
  if (withAttributes) {
    for (const name in attributes) {
      if (!/^xmlns(:|$)/.test(name)) (record ??= {})[`@${name}`] = attributes[name]!
    }
  }
  if (!record && children.length === 0) return text
  record ??= {}
  for (const child of children) {
    const value = toValue(child, withAttributes)
    const earlier = Object.hasOwn(record, child.name) ? record[child.name] : undefined
    if (Array.isArray(earlier)) earlier.push(value)
    else setOwn(record, child.name, earlier === undefined ? value : [earlier, value])
  }
  if (text !== '') record['#text'] = text
  return record
}
