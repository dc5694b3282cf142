import type { CallBounds } from '../../call/bounds.ts'
import { callEvent } from '../../call/call.ts'
import { endOnClosing } from '../../call/closing.ts'
import { invalidateEvent } from '../../call/events.ts'
import { ConnectionError, JobError, ParseError, TimeoutError } from '../../errors/errors.ts'
import { type ApiResponse, createResponse } from '../../http/response.ts'
import { toEventStream } from '../../streams/event-stream.ts'
import { cutShort, linesOf, textsOf } from '../../streams/text.ts'
import { Cancellation, untilCancelled, withinTime } from '../../util/async/cancellation.ts'
import { type ChunkReader, readerOf } from '../../util/async/streams.ts'
import { type Frame, STREAM_HEARTBEAT } from '../protocol/stream-wire.ts'
import { fromWireBody } from '../protocol/wire.ts'
import type { GatewayCall } from './parts.ts'
import { rebuildError } from './read-answer.ts'

/** The result of an operation with `events`, or the last state of a `job`. */
export function readStream({ body }: ApiResponse, call: GatewayCall, bounds: CallBounds): unknown {
  if (!body) throw new ParseError('the answer is not a stream; the gateway may have another definition')
  const { operation, request, dropped } = call
  const { events } = call.runner
  const { signal } = call.layers.at(-1)!
  const reader = readerOf(body)
  const startedAt = performance.now()
  const ending = new Cancellation()
  const release = endOnClosing(events, ending)
  const finish = (error: unknown, invalidates: boolean = true): void => {
    release()
    reader.close()
    const duration = performance.now() - startedAt
    if (error !== undefined) events.emit('error', { ...callEvent(request, 1), error, duration })
    if (invalidates && dropped.length > 0) events.emit('invalidate', invalidateEvent(dropped))
  }
  const values = valuesOf(reader, call)
  if (!operation.job) return toEventStream(values, { site: request, signal, ending, finish })

  const caller = bounds.cancellation ?? new Cancellation()
  // A write's job is followed without its caller too, so that the screen is refreshed when it ends.
  if (dropped.length === 0) caller.onCancel((reason) => ending.cancel(reason))
  const ended = untilCancelled(lastState(values, caller, call.input.onProgress), ending).finally(() => {
    // A caller that still waits invalidates as any write does.
    finish(undefined, caller.cancelled)
  })
  return untilCancelled(ended, caller)
}

async function lastState(
  states: AsyncGenerator,
  caller: Cancellation,
  onProgress: GatewayCall['input']['onProgress'],
): Promise<unknown> {
  for (;;) {
    const { done, value } = await states.next()
    if (done) return value
    try {
      if (!caller.cancelled) onProgress?.(value)
    } catch (error) {
      caller.cancel(error)
    }
  }
}

async function* valuesOf(reader: ChunkReader<Uint8Array>, call: GatewayCall): AsyncGenerator {
  const silence = STREAM_HEARTBEAT * 3
  const next: typeof reader.next = () =>
    withinTime(
      reader.next().catch((cause: unknown) => {
        throw new ConnectionError('the stream from the gateway was cut', { cause })
      }),
      silence,
      () => new TimeoutError(`nothing from the gateway within ${silence} ms`),
    )
  // The server has limited each event.
  for await (const { data, isUnfinished } of linesOf(textsOf({ ...reader, next }), Infinity)) {
    if (data === '' || isUnfinished) continue
    const { event, end, failed, error } = parseFrame(data)
    if (event) yield fromWireBody(event)
    if (end) return fromWireBody(end.state)
    if (failed) throw new JobError('the job failed', fromWireBody(failed))
    if (error) throw rebuildError(call, createResponse(error.body, { status: error.status }))
  }
  throw cutShort('on its way from the gateway')
}

function parseFrame(line: string): Frame {
  try {
    return Object(JSON.parse(line)) as Frame
  } catch {
    throw new ParseError('the answer is not that of a gateway; check the client\'s "url"')
  }
}
