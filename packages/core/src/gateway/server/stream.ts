import { JobError } from '../../errors/errors.ts'
import type { EventStream } from '../../model/event-stream.ts'
import type { Operation, OperationInput } from '../../model/operation.ts'
import type { Runner, RunOptions } from '../../model/runner.ts'
import { Cancellation, followSignal, untilCancelled } from '../../util/async/cancellation.ts'
import { ignore } from '../../util/async/maybe-promise.ts'
import { type Frame, STREAM_HEARTBEAT, STREAM_TYPE } from '../protocol/stream-wire.ts'
import { OPERATION_HEADER, toWireBody } from '../protocol/wire.ts'
import type { GatewayAnswer, SendStream, StreamSink } from './failure.ts'

/** Gives each event to `send`, and then the last frame. */
type Source = (send: (event: unknown) => Promise<void>, sink: StreamSink) => Promise<Frame>

/** Answers once the API has, so that a refusal still has its status. */
export async function serveStream(
  runner: Runner,
  operation: Operation,
  input: OperationInput,
  options: RunOptions,
  hangUp: Cancellation,
): Promise<GatewayAnswer> {
  const source = await (operation.job ? startJob : openEvents)(runner, operation, input, {
    ...options,
    signal: hangUp.signal,
  })
  const headers = {
    'content-type': STREAM_TYPE,
    // Compression and nginx would hold events back.
    'cache-control': 'no-store, no-transform',
    'x-accel-buffering': 'no',
    [OPERATION_HEADER]: encodeURIComponent(operation.name),
  }
  return {
    status: 200,
    headers,
    body: undefined,
    isWritten: !operation.isRead,
    stream: (sink, describe) => pump(source, hangUp, sink, describe),
  }
}

async function openEvents(
  runner: Runner,
  operation: Operation,
  input: OperationInput,
  options: RunOptions,
): Promise<Source> {
  const { data } = await runner.run(operation, input, options)
  return async (send) => {
    for await (const event of data as EventStream<unknown>) await send(event)
    return { end: {} }
  }
}

async function startJob(
  runner: Runner,
  operation: Operation,
  input: OperationInput,
  { signal, ...options }: RunOptions,
): Promise<Source> {
  let latest: unknown
  let show = (state: unknown): void => void (latest = state)
  // A write's first request goes on without its browser: cut off, its job could not be followed.
  const waiting = new Cancellation()
  let onAccepted = ignore
  const accepted = new Promise<void>((resolve) => (onAccepted = resolve))
  const last = runner
    .run(
      operation,
      { ...input, onProgress: (state) => show(state) },
      { ...options, signal: operation.isRead ? signal : waiting.signal, onAccepted },
    )
    .then(
      ({ data }): Frame => ({ end: data !== undefined ? { state: toWireBody(data) } : {} }),
      (error: unknown): Frame => {
        if (error instanceof JobError) return { failed: toWireBody(error.state) }
        throw error
      },
    )
  await Promise.race([accepted, last])
  if (signal) followSignal(signal, waiting)
  return (send, sink) => {
    // A browser that lags behind misses states, which the next one outdates anyway.
    show = (state) => void (!sink.writableNeedDrain && send(state).catch(ignore))
    if (latest !== undefined) show(latest)
    return last
  }
}

async function pump(
  source: Source,
  gone: Cancellation,
  ...[sink, describe]: Parameters<SendStream>
): Promise<void> {
  const heartbeat = setInterval(() => sink.writableNeedDrain || sink.write('\n'), STREAM_HEARTBEAT)
  const send = async (event: unknown): Promise<void> =>
    writePaced(sink, lineOf({ event: toWireBody(event) }), gone)
  try {
    sink.end(lineOf(await source(send, sink)))
  } catch (error) {
    if (gone.cancelled) return void sink.end()
    const { status, body } = describe(error)
    sink.end(lineOf({ error: { status, body } }))
  } finally {
    clearInterval(heartbeat)
  }
}

/** Waits while the browser lags behind, so that the API is read no faster than that. */
export async function writePaced(
  sink: StreamSink,
  chunk: string | Uint8Array,
  gone: Cancellation,
): Promise<void> {
  if (!sink.write(chunk))
    await untilCancelled(new Promise<void>((resolve) => sink.once('drain', resolve)), gone)
}

function lineOf(frame: Frame): string {
  return `${JSON.stringify(frame)}\n`
}
