import { factsOf, holderOf, ITEM_HEADER } from '../../call/item-facts.ts'
import type { Page } from '../../model/pagination.ts'
import type { Outcome } from '../../model/runner.ts'
import { tag } from '../../util/data/tagged-json.ts'
import { OUTLINE_HEADER, outlineOf } from '../protocol/outline.ts'
import { ROUTE_HEADER } from '../protocol/route-mark.ts'
import { OPERATION_HEADER, toWireBody } from '../protocol/wire.ts'
import type { GatewayAnswer } from './failure.ts'
import type { ServedRoute } from './route-table.ts'

export function success({ operation, wireName, mark }: ServedRoute, outcome: Outcome): GatewayAnswer {
  const { data } = outcome
  const headers: Record<string, string> = {
    'cache-control': 'no-store',
    [OPERATION_HEADER]: wireName,
    [ROUTE_HEADER]: mark,
  }
  // The items of a page all have the same facts.
  const first = operation.paged && (data as Page<object> | undefined)?.items[0]
  const facts = factsOf(first || holderOf(outcome))
  if (facts) headers[ITEM_HEADER] = encodeURIComponent(JSON.stringify(facts))
  // A write with no `response` schema declares nothing for the browser to see.
  if (data === undefined || !(operation.response || operation.isRead))
    return { status: 204, headers, body: undefined }
  const body = Array.isArray(data) || isOrdinary(data) ? (tagQuickly(data) as object) : toWireBody(data)
  headers[OUTLINE_HEADER] = outlineOf(body)
  return { status: operation.kind === 'create' ? 201 : 200, headers, body }
}

function isOrdinary(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false
  return Object.getPrototypeOf(value) === Object.prototype && !('toJSON' in value)
}

/** What `tag` gives. It copies ordinary objects in one pass, and leaves all else to `tag`. */
export function tagQuickly(value: unknown): unknown {
  if (typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return value
  if (Array.isArray(value)) return value.map(tagQuickly)
  if (!isOrdinary(value)) return tag(value)
  const keys = Object.keys(value)
  if (keys.some((key) => key[0] === '$' || key === '__proto__')) return tag(value)
  const copy: Record<string, unknown> = {}
  for (const key of keys) copy[key] = tagQuickly(value[key])
  return copy
}
