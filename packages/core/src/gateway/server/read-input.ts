import { invalidInput } from '../../errors/errors.ts'
import type { Query } from '../../http/query.ts'
import { openHeaders } from '../../model/input/parameters.ts'
import type { Operation, OperationInput } from '../../model/operation.ts'
import { readPageToken } from '../../pagination/page-token.ts'
import { climbs, type Params } from '../../paths/path-template.ts'
import { setOwn } from '../../util/data/objects.ts'
import { untag } from '../../util/data/tagged-json.ts'
import { fromUrlValue, hasValues, URL_OPTIONS, type WireInput } from '../protocol/wire.ts'
import type { ServedRoute } from './route-table.ts'

/** A request's head, as Express and Fastify have it. */
export interface GatewayRequest {
  /** With the query as it was sent. */
  readonly url: string
  readonly headers: Readonly<Record<string, string | string[] | undefined>>
  /** Unescaped, by the router's names. */
  readonly params: Readonly<Record<string, string | undefined>>
}

interface UrlInput extends Pick<WireInput, 'fresh' | 'wanted'> {
  readonly input: OperationInput & { params: Params }
}

/** Takes from a request's URL what the definition declares. The runner checks that against the schemas. */
export function readInput(route: ServedRoute, request: GatewayRequest): UrlInput {
  const { operation } = route
  const params = readParams(route, request)
  if (!request.url.includes('?'))
    return { input: { params, headers: undefined, query: undefined, body: undefined } }
  const { query, options } = readSearch(request.url)
  const { fresh, wanted, ...rest } = options
  const input = {
    ...rest,
    params,
    headers: openHeaders(operation.headers, options.headers),
    query: operation.query && hasValues(query) ? query : undefined,
    body: undefined,
  }
  assertDeclaredAfter(operation, input)
  return { input, fresh, wanted }
}

function readParams(route: ServedRoute, request: GatewayRequest): Params {
  const params: Record<string, unknown> = {}
  for (const [routerName, name] of route.params) {
    const value = request.params[routerName]
    if (climbs(value ?? '')) throw invalidInput(name, 'is not a usable path segment')
    const isStyled = value !== undefined && Object.hasOwn(route.operation.paramStyle ?? {}, name)
    setOwn(params, name, isStyled ? revive(name, () => untag(fromUrlValue(value))) : value)
  }
  return params
}

function readSearch(url: string): { query: Query; options: WireInput } {
  const values = new Map<string, unknown[]>()
  for (const [name, text] of new URLSearchParams(/\?(.*)/s.exec(url)?.[1])) {
    const earlier = values.get(name)
    if (earlier) earlier.push(fromUrlValue(text))
    else values.set(name, [fromUrlValue(text)])
  }
  const query: [string, unknown][] = []
  const options: Record<string, unknown> = {}
  for (const [name, items] of values) {
    const value = items.length === 1 ? items[0] : items
    if (!/^\$(?!\$)/.test(name)) query.push([name, value])
    else if (URL_OPTIONS.some((option) => name === `$${option}`))
      options[name.slice(1)] = revive(name, () => untag(value))
    // A newer client's option is refused: to ignore a filter would give the wrong items.
    else throw invalidInput(name, 'is not an option that this gateway knows')
  }
  return { query: revive('query', () => untag(Object.fromEntries(query))) as Query, options }
}

export function revive(field: string, read: () => unknown): unknown {
  try {
    return read()
  } catch {
    throw invalidInput(field, 'has a tagged value that cannot be read, or is nested too deeply')
  }
}

/** Anyone can write an `after`, and without a schema the runner would send its query as it is. */
function assertDeclaredAfter(operation: Operation, input: OperationInput): void {
  if (operation.query || !operation.pagination || input.after === undefined) return
  if (hasValues(readPageToken(operation, input.after).query)) {
    throw invalidInput('after', 'holds a query that this operation does not declare')
  }
}
