import { ParseError } from '@restwright/core'
import { factsOf, isObject, type ItemFacts, keepFacts, tag, untag } from '@restwright/core/internal'
import { confirmedOf } from './confirmed-data.ts'

const VERSION = 1

/**
 * Makes a query's data safe for JSON, with its Dates, bigints and ETag, and without its optimistic changes.
 *
 * @example
 * new QueryClient({ defaultOptions: { dehydrate: { serializeData }, hydrate: { deserializeData } } })
 */
export function serializeData(shown: unknown): unknown {
  const data = confirmedOf(shown)
  const facts = isObject(data) ? factsOf(data) : undefined
  return { $restwright: VERSION, data: tag(data), ...(facts && { facts }) }
}

/**
 * The inverse of `serializeData`. Data that did not come from there is left as it is.
 *
 * @example
 * hydrate(queryClient, JSON.parse(text), { defaultOptions: { deserializeData } })
 */
export function deserializeData(serialized: unknown): unknown {
  if (!isObject(serialized) || !('$restwright' in serialized)) return serialized
  if (serialized.$restwright !== VERSION) {
    throw new ParseError('the dehydrated data is in a format that this version does not know')
  }
  const data = untag(serialized.data)
  if (isObject(data)) keepFacts(data, serialized.facts as ItemFacts | undefined)
  return data
}
