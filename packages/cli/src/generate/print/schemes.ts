import { literal } from '../code/text.ts'
import { isHeaderName } from '../operations/parameters.ts'
import type { Reading } from '../operations/reading.ts'
import { listOf, type Node, nodeOf, resolved, textOf } from '../schemas/document.ts'
import type { Scope } from './scope.ts'

/** One way to sign in, as the client's factory takes it. */
export interface Scheme {
  readonly name: string
  readonly description: string | undefined
  readonly type: string
  /** The authenticator, from the code of the value that the user gave. */
  readonly make: (value: string) => string
}

export function schemesOf({ document, findings, schemes: names }: Reading, scope: Scope): Scheme[] {
  const declared = Object.entries(nodeOf(nodeOf(document.components).securitySchemes))
  const schemes = declared.flatMap(([source, value]) => {
    const { node } = resolved(document, value)
    const way = wayOf(node, scope)
    if (!way)
      findings.add(
        'loss',
        source,
        'security',
        'this scheme has no authenticator; pass your own "auth" or "dispatcher"',
      )
    return way
      ? [
          {
            name: names.get(source)!,
            description: textOf(node.description),
            ...way,
          },
        ]
      : []
  })
  const operations = Object.values(nodeOf(document.paths)).flatMap((item) => Object.values(nodeOf(item)))
  for (const source of [document, ...operations]
    .flatMap((own) => listOf(nodeOf(own).security))
    .flatMap((own) => Object.keys(nodeOf(own)))) {
    if (!declared.some(([name]) => name === source))
      findings.add('doubt', source, 'security', 'this scheme is used but not defined; pass your own "auth"')
  }
  return schemes
}

function wayOf(
  { type, scheme, in: place, name }: Node,
  scope: Scope,
): Pick<Scheme, 'type' | 'make'> | undefined {
  const kind = String(type === 'http' ? scheme : type).toLowerCase()
  const token = (make: Scheme['make']): Pick<Scheme, 'type' | 'make'> => ({
    type: scope.type('TokenProvider'),
    make,
  })
  if (/^(bearer|oauth2|openidconnect)$/.test(kind)) return token((value) => scope.call('bearer', value))
  if (kind === 'basic' || kind === 'digest')
    return {
      type: '{ username: string; password: string }',
      make: (value) => scope.call(kind, `${value}.username`, `${value}.password`),
    }
  const isSendable =
    place === 'header'
      ? isHeaderName(textOf(name) ?? '')
      : /^(query|cookie)$/.test(String(place)) && textOf(name)
  if (kind === 'apikey' && isSendable)
    return token((value) => scope.call('apiKey', `{ ${String(place)}: ${literal(name)}, value: ${value} }`))
  return type === 'http' && /^[\w-]+$/.test(kind)
    ? token((value) => scope.call('bearer', value, literal({ prefix: scheme })))
    : undefined
}
