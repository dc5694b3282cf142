import { invalidInput } from '../../errors/errors.ts'
import { appendQuery, encodePairs } from '../../http/query.ts'
import { fillTemplate } from '../../paths/path-template.ts'
import { mapValues } from '../../util/data/objects.ts'
import { tag } from '../../util/data/tagged-json.ts'
import { toUrlValue, toWireBody, URL_OPTIONS, type WireInput } from '../protocol/wire.ts'
import type { Destination } from '../../model/operation.ts'

/** The path and query to ask the gateway for. */
export function addressOf({ template }: Destination, input: WireInput): string {
  const values = tag(portable('query', input.query ?? {})) as Record<string, unknown>
  for (const name of URL_OPTIONS) values[`$${name}`] = tag(input[name])
  return appendQuery(
    fillTemplate(template, input.params),
    encodePairs(mapValues(values, toUrlValue)).replace(/(^|&)%24/g, '$1$'),
  )
}

export function writeBody(body: unknown): string | undefined {
  return body === undefined ? undefined : JSON.stringify(toWireBody(portable('body', body)))
}

/** A file, a stream, a form or an Error would become `{}`, and `undefined` in a list would become null. */
function portable<T>(field: string, value: T): T {
  try {
    JSON.stringify(value, (_key, item: unknown) => {
      if (typeof item === 'bigint' || item instanceof Uint8Array) return null
      if (item instanceof Set || item instanceof Map) return [...item]
      const isOpaque = Symbol.toStringTag in Object(item) || item instanceof RegExp || item instanceof Error
      if (typeof item === 'function' || isOpaque || (Array.isArray(item) && item.includes(undefined)))
        throw new TypeError()
      return item
    })
    return value
  } catch {
    throw invalidInput(
      field,
      'holds a file, a stream, a function, a cycle or another value that cannot cross a gateway',
    )
  }
}
