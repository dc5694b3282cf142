import fontoxpath from 'fontoxpath'
import { Attr, Document, Element, Text } from 'slimdom'
import { InputError } from '../../errors/errors.ts'
import type { XmlReadOptions } from '../options.ts'
import { finish, type XmlElement } from '../parse/element.ts'
import { createRenamer } from '../parse/namespaces.ts'
import type { Source } from '../parse/source.ts'
import { readDom } from './dom.ts'
import { createFacade } from './facade.ts'

/** This module and its libraries are large, so the reader imports it on first use. */
export async function select(
  expression: string,
  source: Source,
  options: XmlReadOptions,
): Promise<(XmlElement | string)[]> {
  const { document, prefixes } = await readDom(source, options)
  const known = options.namespaces ? new Map(Object.entries(options.namespaces)) : prefixes
  const rename = createRenamer(options)

  function toElement(node: Element): XmlElement {
    const attributes = node.attributes.map(({ name, namespaceURI, value }): [string, string] => [
      namespaceURI ? rename(name, namespaceURI) : name,
      value,
    ])
    return finish({
      name: rename(node.nodeName, node.namespaceURI),
      attributes: Object.fromEntries(attributes),
      text: node.childNodes.map((child) => (child instanceof Text ? child.data : '')).join(''),
      children: node.children.map(toElement),
    })
  }

  return evaluate(expression, document, known).map((match) => {
    if (match instanceof Document) return toElement(match.documentElement!)
    if (match instanceof Element) return toElement(match)
    if (match instanceof Attr || match instanceof Text) return match.nodeValue!
    if (match instanceof Date) return match.toISOString()
    return typeof match === 'object' ? JSON.stringify(match) : `${match as string | number}`
  })
}

function evaluate(expression: string, document: Document, prefixes: Map<string, string>): unknown[] {
  const { evaluateXPath } = fontoxpath
  try {
    return evaluateXPath(expression, document, createFacade(), null, evaluateXPath.ALL_RESULTS_TYPE, {
      namespaceResolver: (prefix) => prefixes.get(prefix) ?? null,
      // Its cache has no bound, and expressions are often built from values.
      disableCache: true,
    })
  } catch (error) {
    const { message } = error as Error
    const reason = /[A-Z]{4}\d{4}.{0,160}/.exec(message)?.[0] ?? message
    throw new InputError(`the XPath "${expression}" cannot be evaluated: ${reason}`)
  }
}
