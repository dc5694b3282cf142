import { Document, type Element, Text } from 'slimdom'
import { ParseError } from '../../errors/errors.ts'
import type { XmlReadOptions } from '../options.ts'
import { enter, isDeclaration, rootScope, splitName, withNamespaces } from '../parse/namespaces.ts'
import { createParser, type Sink } from '../parse/parser.ts'
import type { Source } from '../parse/source.ts'

interface Dom {
  readonly document: Document
  /** The URI that each prefix first stands for in the document. */
  readonly prefixes: Map<string, string>
}

/** Without a namespace map, a default namespace is left off, so that `/r/a` matches under one. */
export async function readDom(source: Source, options: XmlReadOptions): Promise<Dom> {
  const document = new Document()
  const prefixes = new Map<string, string>()
  const scopes = [rootScope()]
  const open: Element[] = []

  function uriOf(name: string, isElement: boolean): string | null {
    const [prefix] = splitName(name)
    const uri = scopes.at(-1)![prefix]
    if (!prefix) return (isElement && options.namespaces && uri) || null
    // Fragments cut from a larger document use prefixes that they do not declare.
    const known = uri || `urn:undeclared:${prefix}`
    if (!prefixes.has(prefix)) prefixes.set(prefix, known)
    return known
  }

  const sink: Sink = {
    open(name, attributes) {
      scopes.push(enter(scopes.at(-1)!, attributes))
      try {
        const element = document.createElementNS(uriOf(name, true), name)
        for (const [key, value] of Object.entries(attributes)) {
          if (!isDeclaration(key)) element.setAttributeNS(uriOf(key, false), key, value)
        }
        open.push(element)
      } catch (cause) {
        throw new ParseError(`a name in <${name}> breaks the rules of namespaces, which XPath needs`, {
          cause,
        })
      }
    },
    text(text) {
      const last = open.at(-1)?.lastChild
      if (last instanceof Text) last.appendData(text)
      else open.at(-1)?.appendChild(document.createTextNode(text))
    },
    close() {
      scopes.pop()
      const element = open.pop()!
      const parent = open.at(-1) ?? document
      parent.appendChild(element)
    },
  }
  const removeNamespaces = options.removeNamespaces && !options.namespaces
  const parser = createParser(withNamespaces(sink, { removeNamespaces }), options)
  for await (const chunk of source()) parser.write(chunk)
  parser.end()
  return { document, prefixes }
}
