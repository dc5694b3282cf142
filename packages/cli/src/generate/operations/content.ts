import { type Node, nodeOf } from '../schemas/document.ts'

type ContentKind = 'json' | 'form' | 'multipart' | 'events' | 'ndjson' | 'text' | 'binary'

export interface Content {
  readonly type: string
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

/** What a body or a response can be, the most useful first. */
export function contentsOf(node: Node): Content[] {
  return Object.entries(nodeOf(node.content))
    .map(([given, media]) => {
      const type = given.split(';')[0]!.trim().toLowerCase()
      const rank = KINDS.findIndex(([pattern]) => pattern.test(type))
      // `application/json;stream=watch` comes after plain JSON.
      return {
        type,
        kind: KINDS[rank]![1],
        media: nodeOf(media),
        rank: rank + (given.includes(';') ? 0.5 : 0),
      }
    })
    .toSorted((a, b) => a.rank - b.rank)
}

/** A media type that can be sent as a header. */
export function isExact(type: string): boolean {
  return /^[\w.+-]+\/[\w.+-]+$/.test(type)
}
