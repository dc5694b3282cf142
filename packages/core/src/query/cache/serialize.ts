import { ParseError } from '../../errors/errors.ts'
import { isObject } from '../../util/data/objects.ts'
import { confirmedOf } from './confirmed-data.ts'
import { pack, unpack } from './packed.ts'

const VERSION = 1

/**
 * Makes a query's data safe for JSON, with its Dates, bigints and ETag, and without its optimistic changes.
 *
 * @example
 * new QueryClient({ defaultOptions: { dehydrate: { serializeData }, hydrate: { deserializeData } } })
 */
export function serializeData(shown: unknown): unknown {
  return { $restwright: VERSION, ...pack(confirmedOf(shown)) }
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
  return unpack(serialized)
}
