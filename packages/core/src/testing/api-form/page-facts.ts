import { DefinitionError } from '../../errors/errors.ts'
import type { Locator } from '../../model/pagination.ts'
import { withPath } from '../../util/data/dotted-path.ts'

/** Something that a page says of itself, such as its total, and where its pagination reads that. */
export type Fact = readonly [place: Locator | undefined, value: string | number | boolean | null | undefined]

export function withFacts(
  content: unknown,
  facts: readonly Fact[],
): { body: unknown; headers: Record<string, string> } {
  let body = content
  const headers: Record<string, string> = {}
  for (const [place, value] of facts) {
    if (value === undefined) continue
    if (typeof place === 'object' && value !== null) headers[place.header.toLowerCase()] = String(value)
    if (typeof place !== 'string') continue
    if (Array.isArray(body))
      throw new DefinitionError(`a page cannot be an array and hold "${place}"; set "items"`)
    body = withPath(body, place, value)
  }
  return { body, headers }
}

/** Without a place of its own, the URL of the next page goes in a Link header. */
export function linkFact(place: Locator | undefined, url: string | null): Fact {
  return place ? [place, url] : [{ header: 'link' }, url && `<${url}>; rel="next"`]
}
