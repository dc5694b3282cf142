import { type Node, nodeOf, resolved } from '../schemas/document.ts'

type ContentKind = 'json' | 'form' | 'multipart' | 'events' | 'ndjson' | 'text' | 'binary'

export interface Content {
  /** In lower case, and without parameters. */
  readonly type: string
  /** With its parameters, as a header names it. `undefined` for a range such as `image/*`. */
  readonly header: string | undefined
  readonly kind: ContentKind
  readonly media: Node
}

/** The first that matches counts, and an earlier one is preferred where a description offers several. */
const KINDS: readonly (readonly [RegExp, ContentKind])[] = [
  [/^application\/json$/, 'json'],
  [/^application\/merge-patch\+json$/, 'json'],
  [/[/+]json$/, 'json'],
  [/^application\/x-www-form-urlencoded$/, 'form'],
  [/^multipart\/form-data$/, 'multipart'],
  [/^(application|\*)\/\*$/, 'json'],
  [/^text\/event-stream$/, 'events'],
  [/nd-?json|json-?l(ines)?$/, 'ndjson'],
  [/^text\/|[/+](x-)?(xml|yaml|html)$|\.(diff|patch)$/, 'text'],
  [/^/, 'binary'],
]

/** What a body or a response can be, the most useful first. OpenAPI 3.2 can refer to a media type in `document`. */
export function contentsOf(node: Node, document: Node = {}): Content[] {
  const all = Object.entries(nodeOf(node.content))
    .map(([given, media]) => {
      const type = given.split(';')[0]!.trim().toLowerCase()
      const rank = KINDS.findIndex(([pattern]) => pattern.test(type))
      const parameters = parametersOf(given)
      return {
        type,
        header: /^[\w.+-]+\/[\w.+-]+$/.test(type) ? type + parameters : undefined,
        kind: KINDS[rank]![1],
        media: resolved(document, media).node,
        // `application/json;stream=watch` comes after plain JSON.
        rank: rank + (given.includes(';') ? 0.5 : 0),
      }
    })
    .toSorted((a, b) => a.rank - b.rank)
  // A type may be listed twice, with a charset and without, and have its schema only once.
  const described = new Set(all.filter(({ media }) => media.schema).map(({ header }) => header))
  return all.filter(({ header, media }) => media.schema ?? (header === undefined || !described.has(header)))
}

/** As they are written, except for those that the client sets itself: it always sends UTF-8. */
function parametersOf(mediaType: string): string {
  const parameters = mediaType.replaceAll('\t', ' ').match(/; *[\w.+-]+=("[ !#-~]*"|[!#-:<-~]+)/g) ?? []
  return parameters.filter((parameter) => !/^; *(charset|boundary|q)=/i.test(parameter)).join('')
}
