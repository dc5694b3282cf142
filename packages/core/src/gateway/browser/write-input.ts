import { invalidInput } from '../../errors/errors.ts'
import { appendQuery, encodePairs, escapeComponent } from '../../http/query.ts'
import type { Operation } from '../../model/operation.ts'
import { fillTemplate } from '../../paths/path-template.ts'
import { mapValues } from '../../util/data/objects.ts'
import { tag } from '../../util/data/tagged-json.ts'
import { UPLOAD_TYPE } from '../protocol/file-wire.ts'
import type { GatewayRoute } from '../protocol/route.ts'
import { toUrlValue, toWireBody, URL_OPTIONS, type WireInput } from '../protocol/wire.ts'

/** Returns the path and query to ask the gateway for. */
export async function writeInput(
  operation: Operation,
  route: GatewayRoute,
  input: WireInput,
  check?: (operation: Operation, input: WireInput) => unknown,
): Promise<string> {
  fillTemplate(operation.template, input.params)
  await check?.(operation, input)
  return addressOf(route, input)
}

export function addressOf(route: GatewayRoute, input: WireInput): string {
  const path = route.segments.map((segment) =>
    typeof segment === 'string'
      ? `/${segment}`
      : `/${escapeComponent(segment.param, String(input.params![segment.param]))}`,
  )
  const values = tag(portable('query', input.query ?? {})) as Record<string, unknown>
  for (const name of URL_OPTIONS) values[`$${name}`] = tag(input[name])
  return appendQuery(path.join(''), encodePairs(mapValues(values, toUrlValue)).replace(/(^|&)%24/g, '$1$'))
}

export function writeBody(body: unknown): string | Blob | undefined {
  if (body instanceof Blob && body.type === UPLOAD_TYPE) return body
  return body === undefined ? undefined : JSON.stringify(toWireBody(portable('body', body)))
}

/** A file, a stream or a form would turn into `{}` without a word. */
function portable<T>(field: string, value: T): T {
  try {
    JSON.stringify(value, (_key, item: unknown) => {
      if (typeof item === 'bigint' || item instanceof Uint8Array) return null
      if (item instanceof Set || item instanceof Map) return [...item]
      if (typeof item === 'function' || Symbol.toStringTag in Object(item)) throw new TypeError()
      return item
    })
    return value
  } catch {
    throw invalidInput(field, 'holds a file, a stream, a function or a cycle, which cannot cross a gateway')
  }
}
