import type { XmlReadOptions } from '../options.ts'
import { setOwn } from '../../util/data/objects.ts'
import type { Attributes } from './element.ts'
import type { Sink } from './parser.ts'

/** The namespace URIs in force, by prefix. Each scope inherits from that of the parent element. */
export type Scope = Readonly<Record<string, string | undefined>>

export function rootScope(): Scope {
  return Object.assign(Object.create(null) as Scope, { xml: 'http://www.w3.org/XML/1998/namespace' })
}

export function isDeclaration(name: string): boolean {
  return name === 'xmlns' || name.startsWith('xmlns:')
}

export function enter(parent: Scope, attributes: Attributes): Scope {
  let scope = parent
  for (const name in attributes) {
    if (!isDeclaration(name)) continue
    if (scope === parent) scope = Object.create(parent) as Scope
    setOwn(scope, name.slice('xmlns:'.length), attributes[name])
  }
  return scope
}

export function splitName(name: string): [prefix: string, local: string] {
  const colon = name.indexOf(':')
  return [name.slice(0, Math.max(colon, 0)), name.slice(colon + 1)]
}

/** Spells a name of the document as the options ask. */
export function createRenamer({
  namespaces = {},
  removeNamespaces,
}: XmlReadOptions): (name: string, uri: string | null | undefined) => string {
  const prefixes = new Map(Object.entries(namespaces).map(([prefix, uri]) => [uri, prefix]))
  return (name, uri) => {
    const [written, local] = splitName(name)
    const mapped = prefixes.get(uri ?? '')
    if (mapped !== undefined) return mapped ? `${mapped}:${local}` : local
    if (removeNamespaces) return local
    // The map gives this prefix to another namespace, which the name must not pass for.
    return uri && Object.hasOwn(namespaces, written) ? `{${uri}}${local}` : name
  }
}

export function withNamespaces(sink: Sink, options: XmlReadOptions): Sink {
  if (!options.namespaces && !options.removeNamespaces) return sink
  const rename = createRenamer(options)
  const scopes = [rootScope()]
  return {
    open(name, attributes) {
      const scope = enter(scopes.at(-1)!, attributes)
      scopes.push(scope)
      const renamed: Attributes = {}
      for (const key in attributes) {
        if (isDeclaration(key)) continue
        const [prefix] = splitName(key)
        const wanted = prefix ? rename(key, scope[prefix]) : key
        // `id` and `x:id` are two attributes, so the second keeps its prefix.
        const taken = Object.hasOwn(attributes, wanted) || Object.hasOwn(renamed, wanted)
        setOwn(renamed, taken ? key : wanted, attributes[key]!)
      }
      sink.open(rename(name, scope[splitName(name)[0]]), renamed)
    },
    text: (text) => sink.text(text),
    close() {
      scopes.pop()
      sink.close()
    },
  }
}
