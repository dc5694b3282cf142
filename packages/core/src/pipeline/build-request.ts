import type { CallOptions } from '../definition/call-options.ts'
import { checkInput, type EncodedInput } from '../definition/check-input.ts'
import type { OperationInput } from '../definition/operation.ts'
import { withPath } from '../http/dotted-path.ts'
import { invalidInput } from '../http/errors.ts'
import { mergeHeaders } from '../http/headers.ts'
import { appendQuery, encodeQuery, type Query } from '../http/query.ts'
import type { ApiRequest } from '../http/request.ts'
import { after, isPlainObject, type MaybePromise } from '../http/values.ts'
import { withIdempotencyKey } from '../retry/idempotency.ts'
import { assertNoClash, criteriaQuery } from './criteria-query.ts'
import { followLink } from './page-link.ts'
import { addressOf, type Paging } from './page-position.ts'
import type { Plan } from './plan.ts'

/** The input stage: checks a call and turns it into a request, or throws an InputError. */
export function buildRequest(
  plan: Plan,
  input: OperationInput,
  options: CallOptions,
  paging?: Paging,
): MaybePromise<ApiRequest> {
  const { operation, settings } = plan
  const address = addressOf(plan, input)
  const link = paging?.token?.link
  const key = !operation.isRead && (options.idempotencyKey ?? settings.idempotencyKey)
  const toRequest = (encoded: EncodedInput, criteria?: Query): ApiRequest => {
    const page = paging && link === undefined ? operation.pagination!.request(paging.position) : undefined
    let query = mergeQueries(mergeQueries(settings.defaultQuery, encoded.query), page?.query)
    if (criteria) {
      const taken = new URLSearchParams(`${address.split('?')[1] ?? ''}&${encodeQuery(query ?? {})}`)
      assertNoClash(criteria, [...taken.keys()])
      query = { ...criteria, ...mergeQueries({}, query) }
    }
    let headers =
      input.ifMatch === undefined ? plan.headers : mergeHeaders(plan.headers, { 'if-match': input.ifMatch })
    if (page?.headers) headers = mergeHeaders(headers, page.headers)
    const url = query ? appendQuery(address, encodeQuery(query, settings.queryStyle)) : address
    return {
      api: operation.api,
      operation: operation.name,
      template: operation.template.source,
      method: operation.method,
      url: link === undefined ? url : followLink(plan, address, link),
      headers: withIdempotencyKey(headers, settings.idempotencyHeader, key),
      body: page?.body ? withPaging(operation.method, encoded.body, page.body) : encoded.body,
      bodyFormat: operation.bodyFormat,
    }
  }
  return after(checkInput(operation, input), (encoded) =>
    after(criteriaQuery(operation, input), (criteria) => toRequest(encoded, criteria)),
  )
}

function withPaging(method: string, body: unknown, values: Query): unknown {
  if (method === 'GET' || !isPlainObject(body ?? {})) {
    throw invalidInput('body', 'takes the paging parameters, so must be an object, and not that of a GET')
  }
  return Object.entries(values).reduce<unknown>(
    (whole, [path, value]) => (value === undefined ? whole : withPath(whole, path, value)),
    body ?? {},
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
