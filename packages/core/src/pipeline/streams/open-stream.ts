import { callEvent } from '../../call/call.ts'
import { ApiResponse } from '../../http/response.ts'
import { droppedPaths } from '../../model/drops.ts'
import type { EventStream } from '../../model/event-stream.ts'
import type { OperationInput } from '../../model/operation.ts'
import type { RunOptions } from '../../model/runner.ts'
import { undeclaredErrorIn } from '../../streams/error-events.ts'
import { toBytes } from '../../util/text/bytes.ts'
import { toEventStream } from '../../streams/event-stream.ts'
import { readEvents } from '../../streams/read-events.ts'
import { Cancellation } from '../../util/async/cancellation.ts'
import { readerOf } from '../../util/async/streams.ts'
import { readPath } from '../../util/data/dotted-path.ts'
import { definitionSite } from '../execute.ts'
import { checkResult } from '../response/check-result.ts'
import type { Plan } from '../setup/operation-plan.ts'
import { withDataAsText } from './frame-text.ts'
import { hold } from './hold.ts'

export function openStream(
  plan: Plan,
  response: ApiResponse,
  input: OperationInput,
  { signal, origin }: RunOptions,
  toError: (event: ApiResponse) => Promise<Error>,
): EventStream<unknown> {
  const { operation, shared, settings } = plan
  const { unwrap } = operation
  const dropped = droppedPaths(operation, input)
  // Middleware may have answered with bytes.
  const reader = readerOf<Uint8Array>(response.body ?? new Blob([response.bytes()]).stream())
  const failure = (text: string): Promise<Error> => {
    const headers = { ...response.headers, 'content-type': 'text/plain; charset=utf-8' }
    return toError(new ApiResponse(response.status, headers, toBytes(text), response.url))
  }
  async function* checked(): AsyncGenerator {
    const type = response.headers['content-type']
    const events = readEvents(operation, reader, type, settings.limits.bodySize)
    let isEmpty = true
    for await (const { value, text, name } of events) {
      isEmpty = false
      const data = operation.events!.frames ? await withDataAsText(operation, value, text) : value
      const error = await undeclaredErrorIn(operation, data, name)
      if (error === 'whole') throw await failure(text)
      if (error) reportOmittedError(plan)
      const source = { text: () => text, place: unwrap }
      yield await checkResult({ ...plan, source }, unwrap === undefined ? data : readPath(data, unwrap))
    }
    // The API is still preparing what was asked for.
    if (isEmpty && response.status === 202 && operation.isRead) throw await failure('')
  }
  const site = { ...definitionSite(plan), ...(response.url && { url: response.url }) }
  const startedAt = performance.now()
  const ending = new Cancellation()
  const release = hold(shared, ending)
  return toEventStream(checked(), {
    site,
    signal,
    ending,
    finish(error) {
      reader.close()
      const duration = performance.now() - startedAt
      if (error !== undefined) shared.events.emit('error', { ...callEvent(site, 1), error, duration })
      return release(dropped, origin)
    },
  })
}

function reportOmittedError({ operation: { api, name, method, template }, shared }: Plan): void {
  const message = 'an event has an "error" beside its data, which the schema omits; declare that key'
  const issues = [{ message, path: ['error'], apiPath: ['error'] }]
  shared.events.emit('drift', { api, operation: name, method, template: template.source, message, issues })
}
