import { matchSchemes } from '../../lock/keep/names.ts'
import type { Output } from '../../lock/read/output.ts'
import { camelCase, Names, RESERVED_MEMBERS, startingWithLetter } from '../code/names.ts'
import { quote } from '../code/text.ts'
import { type Node, nodeOf, resolved, textOf } from '../schemas/document.ts'

/** The name in `credentials` of each security scheme, by its name in the description. */
export function schemeNames(document: Node, previous?: Output): Map<string, string> {
  const names = new Names(RESERVED_MEMBERS)
  const schemes = Object.entries(nodeOf(nodeOf(document.components).securitySchemes)).map(
    ([source, value]) => {
      const { name, in: place, scheme } = resolved(document, value).node
      const signs = textOf(name)
        ? [quote(String(name)), `${String(place)}:`]
        : [`${textOf(scheme)?.toLowerCase() ?? 'bearer'}(`]
      return { source, candidate: schemeCandidate(source), signs }
    },
  )
  const kept = new Map(
    [...(previous ? matchSchemes(schemes, previous) : [])].map(([own, name]) => [own, names.take(name)]),
  )
  return new Map(schemes.map((own) => [own.source, kept.get(own) ?? names.take(own.candidate)]))
}

export function schemeCandidate(source: string): string {
  return startingWithLetter(camelCase(source), 'scheme')
}
