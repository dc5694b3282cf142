import type { OperationInput } from '../definition/operation.ts'
import type { Page } from '../definition/pagination.ts'
import { readPath } from '../http/dotted-path.ts'
import type { ApiResponse } from '../http/response.ts'
import { after, type MaybePromise } from '../http/values.ts'
import { writePageToken } from '../pagination/page-token.ts'
import { positionOf } from './build-request.ts'
import { checkResult, misplaced } from './check-result.ts'
import type { Plan } from './plan.ts'

export function readPage(
  plan: Plan,
  input: OperationInput,
  response: ApiResponse,
  body: unknown,
): MaybePromise<Page<unknown>> {
  const { operation } = plan
  const { pagination } = operation
  const place = pagination?.items ?? operation.unwrap
  const found = place ? readPath(body, place) : body
  const items = body === undefined || found === null ? [] : found
  if (!Array.isArray(items))
    throw misplaced(place, 'is not an array; say where the items are with "unwrap" or "items"')
  return after(checkResult(plan, items), (parsed) => {
    const page: Page<unknown> = { items: parsed as unknown[] }
    if (!pagination) return page
    const { next, ...facts } = pagination.read({
      response,
      body,
      items,
      position: positionOf(operation, input),
    })
    if (next !== undefined) page.next = writePageToken(operation, input, next)
    for (const fact of ['total', 'page', 'pageCount'] as const)
      if (facts[fact] !== undefined) page[fact] = facts[fact]
    return page
  })
}
