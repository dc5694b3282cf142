import type { CachedCall } from '../../cache/policy.ts'
import type { Call } from '../../call/call.ts'
import { decodeBody, withCodecOf } from '../../codecs/decode-body.ts'
import { locate, PaginationError } from '../../errors/errors.ts'
import type { ApiResponse } from '../../http/response.ts'
import type { OperationInput } from '../../model/operation.ts'
import type { CountEndpoint } from '../../model/pagination.ts'
import { readValue, toCount } from '../../pagination/locator.ts'
import { parseTemplate } from '../../paths/path-template.ts'
import { buildRequest } from '../request/build-request.ts'
import { failureOf, isFailure } from '../response/read-failure.ts'
import type { Plan } from '../setup/operation-plan.ts'

/**
 * Asks a count endpoint as a part of the list's call: under its deadline, and cached under its path, so that
 * whatever drops the list drops the count.
 */
export async function fetchCount(
  plan: Plan,
  { path, at }: CountEndpoint,
  { params, query, headers, where, body }: OperationInput,
  listCall: Call,
): Promise<number> {
  const { operation, settings } = plan
  const counting = { ...plan, operation: { ...operation, template: parseTemplate(path) } }
  const { request } = await buildRequest(counting, { params, query, headers, where, body }, {})
  const read = async (response: ApiResponse): Promise<number> => {
    const codecs = withCodecOf(operation.responseFormat, settings.codecs ?? [])
    const data: unknown = response.data ?? (await decodeBody(response, undefined, codecs))
    const total = toCount(at === undefined ? data : readValue(at, { body: data, response }))
    if (total === undefined) {
      throw locate(
        new PaginationError('the count endpoint gave no number; say where it is with "at"'),
        request,
      )
    }
    return total
  }
  const call: CachedCall = {
    ...listCall,
    read,
    transfer: {},
    attempt: 0,
    carriedOut: false,
    onAccepted: undefined,
  }
  const response = await plan.handler(request, call)
  if (isFailure(plan, response)) throw await failureOf(plan, request, call, response)
  const total = await read(response)
  await call.onAccepted?.()
  return total
}
