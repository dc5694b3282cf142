import type { CallOptions } from '../definition/call-options.ts'
import { checkInput, type EncodedInput } from '../definition/check-input.ts'
import type { Operation, OperationInput } from '../definition/operation.ts'
import type { PagePosition } from '../definition/pagination.ts'
import { mergeHeaders } from '../http/headers.ts'
import { fillTemplate } from '../http/path-template.ts'
import { appendQuery, encodeQuery, type Query } from '../http/query.ts'
import type { ApiRequest } from '../http/request.ts'
import { after, type MaybePromise } from '../http/values.ts'
import { readPageToken } from '../pagination/page-token.ts'
import { withIdempotencyKey } from '../retry/idempotency.ts'
import { resolveUrl } from './address.ts'
import { assertNoClash, criteriaQuery } from './criteria-query.ts'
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
  const toRequest = (encoded: EncodedInput, criteria?: Query): ApiRequest => {
    const paging = operation.pagination?.request(positionOf(operation, input))
    let query = mergeQueries(mergeQueries(settings.defaultQuery, encoded.query), paging?.query)
    if (criteria) {
      const taken = new URLSearchParams(`${address.split('?')[1] ?? ''}&${encodeQuery(query ?? {})}`)
      assertNoClash(criteria, [...taken.keys()])
      query = { ...criteria, ...mergeQueries({}, query) }
    }
    const headers =
      input.ifMatch === undefined ? plan.headers : mergeHeaders(plan.headers, { 'if-match': input.ifMatch })
    return {
      api: operation.api,
      operation: operation.name,
      template: operation.template.source,
      method: operation.method,
      url: query ? appendQuery(address, encodeQuery(query, settings.queryStyle)) : address,
      headers: withIdempotencyKey(headers, settings.idempotencyHeader, key),
      body: encoded.body,
      bodyFormat: operation.bodyFormat,
    }
  }
  return after(checkInput(operation, input), (encoded) =>
    after(criteriaQuery(operation, input), (criteria) => toRequest(encoded, criteria)),
  )
}

/** The later wins, but an `undefined` in it is a value left out, not one taken away. */
function mergeQueries(earlier: Query | undefined, later: Query | undefined): Query | undefined {
  if (!earlier || !later) return earlier ?? later
  return {
    ...earlier,
    ...Object.fromEntries(Object.entries(later).filter(([, value]) => value !== undefined)),
  }
}
