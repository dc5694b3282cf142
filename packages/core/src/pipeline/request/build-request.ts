import { invalidInput } from '../../errors/errors.ts'
import { mergeHeaders } from '../../http/headers.ts'
import { appendQuery, encodeQuery, type Query, withoutNulls } from '../../http/query.ts'
import type { ApiRequest } from '../../http/request.ts'
import { checkInput, type EncodedInput } from '../../model/input/check-input.ts'
import { matchesNothing } from '../../model/input/criteria.ts'
import type { OperationInput } from '../../model/operation.ts'
import type { CallOptions } from '../../model/settings/call-options.ts'
import { withIdempotencyKey } from '../../retry/idempotency.ts'
import { after, type MaybePromise } from '../../util/async/maybe-promise.ts'
import { withPath } from '../../util/data/dotted-path.ts'
import { isPlainObject } from '../../util/data/objects.ts'
import { followLink } from '../pages/link.ts'
import { addressOf, type Paging } from '../pages/position.ts'
import type { Plan } from '../setup/operation-plan.ts'
import { assertNoClash, criteriaQuery } from './criteria-query.ts'
import { assertEmptyValuesAreSent } from './empty-values.ts'
import { withFixedBody } from './fixed-body.ts'
import { withHeaderParameters } from './header-parameters.ts'
import { reportOmittedKeys } from './omitted-keys.ts'
import { assertNotOverwritten, withoutFirstOnly } from './paging-parameters.ts'
import { keepingRequired } from './required-query.ts'

/** The request of a call, and whether its filters are such that no item can match. */
interface Built {
  readonly request: ApiRequest
  readonly isEmpty: boolean
}

/** The input stage: checks a call and turns it into a request, or throws an InputError. */
export function buildRequest(
  plan: Plan,
  input: OperationInput,
  options: CallOptions,
  paging?: Paging,
): MaybePromise<Built> {
  if (!plan.operation.headers) return assemble(plan, input, options, paging)
  return after(withHeaderParameters(plan, input, options), (headers) =>
    assemble({ ...plan, headers }, input, options, paging),
  )
}

function assemble(
  plan: Plan,
  input: OperationInput,
  options: CallOptions,
  paging?: Paging,
): MaybePromise<Built> {
  const { operation, settings } = plan
  const address = paging?.address ?? addressOf(plan, input)
  const link = paging?.token?.link
  const key = !operation.isRead && (options.idempotencyKey ?? settings.idempotencyKey)
  const build = (encoded: EncodedInput, criteria?: Query): Built => {
    assertEmptyValuesAreSent(plan, input, encoded)
    reportOmittedKeys(plan, encoded)
    const page = paging && link === undefined ? operation.pagination!.request(paging.position) : undefined
    if (page && !paging?.token) assertNotOverwritten(operation, input, encoded, page)
    let headers =
      input.ifMatch === undefined ? plan.headers : mergeHeaders(plan.headers, { 'if-match': input.ifMatch })
    if (page?.headers) headers = mergeHeaders(headers, page.headers)
    const request = {
      api: operation.api,
      operation: operation.name,
      template: operation.template.source,
      method: operation.method,
      url:
        link === undefined
          ? withQuery(plan, address, mergeQueries(encoded.query, page?.query), criteria, paging)
          : followLink(plan, address, link),
      headers: withIdempotencyKey(headers, settings.idempotencyHeader, key),
      body: withFixedBody(
        operation,
        page?.body ? withPaging(operation.method, encoded.body, page.body) : encoded.body,
      ),
      bodyFormat: operation.bodyFormat,
    }
    return { request, isEmpty: encoded.criteria !== undefined && matchesNothing(encoded.criteria) }
  }
  const checked = checkInput(operation, input)
  const complete = operation.query
    ? after(checked, (encoded) => keepingRequired(plan, input, encoded))
    : checked
  return after(complete, (encoded) =>
    encoded.criteria
      ? after(criteriaQuery(operation, encoded.criteria), (criteria) => build(encoded, criteria))
      : build(encoded),
  )
}

function withQuery(
  { operation, settings }: Plan,
  address: string,
  own: Query | undefined,
  criteria?: Query,
  paging?: Paging,
): string {
  let query = mergeQueries(settings.defaultQuery, own)
  query &&= withoutNulls(query, settings.queryStyle)
  if (criteria) {
    const taken = new URLSearchParams(`${address.split('?')[1] ?? ''}&${encodeQuery(query ?? {})}`)
    assertNoClash(criteria, [...taken.keys()])
    query = { ...criteria, ...mergeQueries({}, query) }
  }
  if (query && paging?.token) query = withoutFirstOnly(operation, query)
  return query ? appendQuery(address, encodeQuery(query, settings.queryStyle)) : address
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
