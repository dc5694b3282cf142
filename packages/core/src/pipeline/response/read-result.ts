import type { CachedCall } from '../../cache/policy.ts'
import { requireCondition } from '../../call/item-facts.ts'
import { decodeBody, decodeLeniently } from '../../codecs/decode-body.ts'
import { modelOf } from '../../entity/model.ts'
import { afterWrite } from '../../errors/errors.ts'
import type { ApiResponse } from '../../http/response.ts'
import type { OperationInput } from '../../model/operation.ts'
import type { Page } from '../../model/pagination.ts'
import { isParamValue } from '../../paths/path-template.ts'
import { keyFor } from '../../schema/by-status.ts'
import { rounding } from '../../schema/exact-digits.ts'
import { after, type MaybePromise } from '../../util/async/maybe-promise.ts'
import { readPath } from '../../util/data/dotted-path.ts'
import { isPlainObject } from '../../util/data/objects.ts'
import { rethrowWithFix } from '../pages/confirm/wrong-guess.ts'
import type { Paging } from '../pages/position.ts'
import { completePage, type PageContent, readPage } from '../pages/read-page.ts'
import type { Plan } from '../setup/operation-plan.ts'
import { checkResult, misplaced, type SourcedPlan } from './check-result.ts'
import { createdId, noteItem } from './note-item.ts'
import { isFileInsteadOfText, isFileSchema, isRequestedInstead } from './other-media.ts'

/** The entity stage: turns a successful response into the operation's result. */
export function readResult(plan: Plan, response: ApiResponse): MaybePromise<unknown> {
  const { resource, paged, isRead } = plan.operation
  const result = isRead ? readBody(plan, response) : readWritten(plan, response)
  const { headers } = response
  const isRequired = plan.settings.conditionalSaves === 'required'
  if (resource === undefined || !(isRequired || (!paged && (headers.etag ?? headers.location)))) return result
  return after(result, (data) => {
    if (!paged) noteItem(plan, response, data)
    else if (data) requireCondition((data as Partial<PageContent>).parsed ?? (data as Page<unknown>).items)
    return data
  })
}

async function readWritten(plan: Plan, response: ApiResponse): Promise<unknown> {
  try {
    return await readBody(plan, response)
  } catch (error) {
    const { kind, responseFormat, unwrap, response: schema } = plan.operation
    const body =
      response.data ?? (await decodeLeniently(response, responseFormat, plan.settings.codecs ?? []))
    const model = kind === 'create' ? modelOf(schema) : undefined
    const told = model && readPath(readPath(body, unwrap ?? '') ?? body, model.keyOf(model.id))
    throw afterWrite(error, { id: isParamValue(told) ? `${told}` : model && createdId(plan, response), body })
  }
}

/** The plan with the schema for this answer's status. */
function forStatus(plan: Plan, { status, size }: ApiResponse): Plan | undefined {
  const { responses } = plan.operation
  const key = keyFor(responses, status)
  const schema = key === undefined ? plan.operation.response : responses![key]
  const mayBeEmpty = Object.values(responses!).includes(undefined)
  if (!schema || (size === 0 && mayBeEmpty)) return undefined
  if (size === 0) throw misplaced(undefined, `has no body, which status ${status} is not declared to mean`)
  const hasSeveral = Object.values(responses!).filter(Boolean).length > 1
  const responseFormat =
    plan.operation.responseFormat ?? (hasSeveral && isFileSchema(schema) ? 'binary' : undefined)
  return { ...plan, operation: { ...plan.operation, response: schema, responses: undefined, responseFormat } }
}

function readBody(plan: Plan, response: ApiResponse): MaybePromise<unknown> {
  const { operation } = plan
  if ((operation.kind === 'delete' && !operation.response) || response.body) return undefined
  if (operation.responses && response.data === undefined) {
    const chosen = forStatus(plan, response)
    return chosen ? readBody(chosen, response) : fromBody(plan, response, undefined)
  }
  if (response.data === undefined && isFileInsteadOfText(plan, response)) return response.bytes()
  const { responseFormat } = operation
  const { codecs } = plan.settings
  // Only a codec has a use for it.
  const expected = (codecs ?? responseFormat) && {
    schema: operation.response,
    path: operation.pagination?.items ?? operation.unwrap,
    isPage: operation.paged,
  }
  const decoded =
    response.data === undefined ? decodeBody(response, responseFormat, codecs ?? [], expected) : response.data
  return after(decoded, (body) => {
    if (isRequestedInstead(plan, response, body)) return body
    if (typeof body !== 'string' || responseFormat || !/^\s*[[{<]/.test(body)) {
      return fromBody(plan, response, body)
    }
    // Some APIs label JSON as text or HTML. Where the definition wants more than text, it is read as JSON.
    const asText = operation.paged ? { issues: [] } : operation.response?.['~standard'].validate(body)
    return after(asText, (result) => fromBody(plan, response, result?.issues ? response.json() : body))
  })
}

function withSource(plan: Plan, response: ApiResponse): SourcedPlan {
  const { pagination, unwrap } = plan.operation
  return { ...plan, source: { text: () => response.text(), place: pagination?.items ?? unwrap } }
}

function fromBody(given: Plan, response: ApiResponse, body: unknown): unknown {
  const plan = rounding() ? withSource(given, response) : given
  const { operation } = plan
  if (operation.paged) return readPage(plan, response, body)
  if (body === undefined) return undefined
  const { unwrap } = operation
  if (unwrap === undefined || !(isPlainObject(body) || Array.isArray(body))) return checkResult(plan, body)
  const data = readPath(body, unwrap)
  if (data !== undefined) return checkResult(plan, data)
  if (!operation.response) return body
  return after(operation.response['~standard'].validate(undefined), (result) => {
    if (result.issues) throw misplaced(unwrap, 'is missing')
    return result.value
  })
}

/** Reads a response as one call's page. `url` is the one that was asked for. */
export function pageReader(
  plan: Plan,
  input: OperationInput,
  paging: Paging,
  url: string,
): CachedCall['read'] {
  return async (response, call) => {
    const content = await readResult(plan, response)
    if (!content) return content
    const page = completePage(plan, input, paging, content as PageContent, call, url)
    return plan.operation.pagination!.confirm ? page.catch(rethrowWithFix) : page
  }
}
