import type { CallOptions } from '../definition/call-options.ts'
import { checkInput } from '../definition/check-input.ts'
import type { Operation, OperationInput } from '../definition/operation.ts'
import type { PagePosition } from '../definition/pagination.ts'
import { fillTemplate } from '../http/path-template.ts'
import { appendQuery, encodeQuery, type Query } from '../http/query.ts'
import type { ApiRequest } from '../http/request.ts'
import { after, type MaybePromise } from '../http/values.ts'
import { readPageToken } from '../pagination/page-token.ts'
import { withIdempotencyKey } from '../retry/idempotency.ts'
import { resolveUrl } from './address.ts'
import type { Plan } from './plan.ts'

export function positionOf(operation: Operation, input: OperationInput): PagePosition {
  const state = input.after === undefined ? undefined : readPageToken(operation, input.after).state
  return { page: input.page, pageSize: input.pageSize, state }
}

/** The input stage: checks a call and turns it into a request, or throws an InputError. */
export function buildRequest(
  plan: Plan,
  input: OperationInput,
  options: CallOptions,
): MaybePromise<ApiRequest> {
  const { operation, settings, shared } = plan
  const address = resolveUrl(plan.base, fillTemplate(operation.template, input.params), shared.origins)
  const key = !operation.isRead && (options.idempotencyKey ?? settings.idempotencyKey)
  return after(checkInput(operation, input), (encoded) => {
    const paging = operation.pagination?.request(positionOf(operation, input))
    const query = mergeQueries(mergeQueries(settings.defaultQuery, encoded.query), paging?.query)
    return {
      api: operation.api,
      operation: operation.name,
      template: operation.template.source,
      method: operation.method,
      url: query ? appendQuery(address, encodeQuery(query, settings.queryStyle)) : address,
      headers: withIdempotencyKey(plan.headers, settings.idempotencyHeader, key),
      body: encoded.body,
      bodyFormat: operation.bodyFormat,
    }
  })
}

/** The later wins, but an `undefined` in it is a value left out, not one taken away. */
function mergeQueries(earlier: Query | undefined, later: Query | undefined): Query | undefined {
  if (!earlier || !later) return earlier ?? later
  return {
    ...earlier,
    ...Object.fromEntries(Object.entries(later).filter(([, value]) => value !== undefined)),
  }
}
