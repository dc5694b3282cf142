import { compileOperation } from '../definition/compile/compile-operation.ts'
import type { Endpoint } from '../definition/routes/endpoint.ts'
import { DefinitionError, ParseError } from '../errors/errors.ts'
import type { ApiResponse } from '../http/response.ts'
import type { JobHost } from '../model/job-host.ts'
import type { Operation, OperationInput } from '../model/operation.ts'
import type { RunOptions } from '../model/runner.ts'
import { parseUrl } from '../pipeline/request/address.ts'
import { withoutHeaders, withoutSecretHeaders } from '../pipeline/send/add-credentials.ts'
import { isSchema, type Schema } from '../schema/schema.ts'
import { after } from '../util/async/maybe-promise.ts'
import type { LoosePolling } from './options.ts'

/** Asks once how a job is doing. */
export type Ask = (options: RunOptions) => Promise<ApiResponse>

/** The call that began a job. */
export interface Start {
  readonly host: JobHost
  readonly operation: Operation
  readonly input: OperationInput
  readonly answer: ApiResponse
}

export function askerFor({ status, input, header = 'location' }: LoosePolling, start: Start): Ask {
  if (!status || isSchema(status)) return byLocation(start, header.toLowerCase())
  const operation = statusOperation(start, status)
  const itsInput = statusInput(input!, start)
  return (options) => start.host.send(operation, itsInput, options)
}

function statusInput(toInput: NonNullable<LoosePolling['input']>, { answer, input }: Start): OperationInput {
  try {
    return toInput(answer.data, input.params ?? {})
  } catch (cause) {
    // The function's own error would not say that the API has accepted the write.
    if (answer.data !== undefined) throw cause
    throw new ParseError(`the ${answer.status} response has no state from which "input" can name the job`, {
      cause,
    })
  }
}

/** An API that finishes a write at once responds with no body and no URL to poll, as Azure does with 204. */
export function leavesNothingToPoll(
  { input, header = 'location' }: LoosePolling,
  { isRead }: Operation,
  { status, size, headers }: ApiResponse,
): boolean {
  return !input && !isRead && status !== 202 && size === 0 && !headers[header.toLowerCase()]
}

/** The operation as it is first sent. */
export function firstRequest({ status, done }: LoosePolling, operation: Operation): Operation {
  return isSchema(status) ? lenientAt(done ? '2xx' : 202, operation) : operation
}

/** An answer that only says "accepted" may have any body. One that is not a state counts as none. */
function lenientAt(status: 202 | '2xx', operation: Operation): Operation {
  const standard = operation.response?.['~standard']
  if (!standard) return operation
  const validate: typeof standard.validate = (value) =>
    after(standard.validate(value), (result) => (result.issues ? { value: undefined } : result))
  const lenient: Schema = { '~standard': { version: 1, vendor: standard.vendor, validate } }
  return { ...operation, responses: { [status]: lenient, 204: undefined } }
}

/** The API's own operation where it lists the endpoint, so that its overrides and mocks apply. */
function statusOperation(
  { host, operation }: Start,
  { $endpoint: config, $groups: groups }: Endpoint,
): Operation {
  const { api, name, resource, unwrap, settings } = operation
  const own = compileOperation({ api, name, kind: 'endpoint', config, groups, apiOptions: { unwrap } })
  const listed = [...host.api.operations.values()].find(
    ({ method, template, response }) =>
      method === own.method && template.source === config.path && response === own.response,
  )
  return {
    ...(listed ?? { ...own, resource, settings: [...settings, ...own.settings] }),
    isRead: true,
    drops: [],
  }
}

function byLocation(start: Start, header: string): Ask {
  const { host, operation, input, answer } = start
  let target = locationIn(answer, header)
  if (!target) {
    if (operation.isRead) return (options) => host.send(lenientAt(202, operation), input, options)
    throw new ParseError(`the answer has no URL in "${header}" at which to ask about the job`)
  }
  return async (options) => {
    const response = await askUrl(start, target!, options)
    if (response.status === 202) target = locationIn(response, header) ?? target
    return response
  }
}

function locationIn({ headers, url }: ApiResponse, header: string): URL | undefined {
  const location = headers[header]
  return location ? parseUrl(location, url || undefined) : undefined
}

function askUrl({ host, operation, input }: Start, url: URL, options: RunOptions): Promise<ApiResponse> {
  if (!host.origins.includes(url.origin))
    throw new DefinitionError(`the job is on ${url.origin}, which is not in allowedOrigins`)
  const isHome = url.origin === host.home
  const read: Operation = {
    ...lenientAt(202, operation),
    method: 'GET',
    // Logs and spans keep the definition's path, as this one differs for each job.
    template: {
      ...operation.template,
      literals: [url.origin + url.pathname + url.search],
      names: [],
      spanning: [],
    },
    isRead: true,
    query: undefined,
    body: undefined,
    params: undefined,
    headers: isHome ? operation.headers : undefined,
    drops: [],
  }
  const own = isHome ? options : { ...options, auth: false as const }
  return host.send(read, { headers: input.headers }, own, ({ headers, query = {} }) => ({
    headers: withoutHeaders(isHome ? headers : withoutSecretHeaders(headers), (name) =>
      name.startsWith('content-'),
    ),
    query: Object.fromEntries(
      Object.entries(query).filter(([name]) => isHome && !url.searchParams.has(name)),
    ),
  }))
}
