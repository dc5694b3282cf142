import type { Call } from '../../call/call.ts'
import { locate, TimeoutError } from '../../errors/errors.ts'
import type { HeaderMap } from '../../http/headers.ts'
import type { ApiRequest, Progress } from '../../http/request.ts'
import { declaredSize } from '../../transport/read-body.ts'
import { type Cancellation, followSignal } from '../../util/async/cancellation.ts'
import { type ChunkReader, readerOf, toWebStream } from '../../util/async/streams.ts'

/** Reads a body of either kind, and reports each chunk. */
export function countingReader(
  body: Uint8Array | ReadableStream<Uint8Array>,
  headers: HeaderMap,
  onProgress: ((progress: Progress) => void) | undefined,
): ChunkReader<Uint8Array> {
  const reader = readerOf<Uint8Array>(ArrayBuffer.isView(body) ? new Blob([body as never]).stream() : body)
  const total = declaredSize(headers)
  let loaded = 0
  return {
    ...reader,
    async next() {
      const next = await reader.next()
      if (!next.done) onProgress?.({ loaded: (loaded += next.value!.length), total })
      return next
    },
  }
}

/** The stream that a caller gets. It outlives the call, so it has its own time-out and follows the signal itself. */
export function streamToCaller(
  reader: ChunkReader<Uint8Array>,
  request: ApiRequest,
  call: Call,
  cancellation: Cancellation,
  timeout: number | false,
): ReadableStream<Uint8Array> {
  const { signal } = call.transfer as { signal?: AbortSignal }
  let timer: ReturnType<typeof setTimeout> | undefined
  // Also after the last byte, which frees the signal and an upload that is still open.
  const close = (reason?: unknown): void => cancellation.cancel(locate(reason, request))
  call.release = () => close(new Error('the call failed'))
  const stalled = (): void => close(new TimeoutError(`no more of the body within ${timeout} ms`))
  const watched: ChunkReader<Uint8Array> = {
    close,
    async next() {
      if (cancellation.cancelled) throw cancellation.reason
      if (timeout !== false) timer = setTimeout(stalled, timeout)
      const next = await reader.next().catch(close)
      clearTimeout(timer)
      if (!next || cancellation.cancelled) throw cancellation.reason
      if (next.done) close()
      return next
    },
  }
  const unfollow = signal && followSignal(signal, cancellation)
  return toWebStream(watched, (controller) =>
    cancellation.onCancel((reason) => {
      clearTimeout(timer)
      unfollow?.()
      reader.close()
      // Now and not at the next read, which may never come: a throttle's slot waits for the stream's end.
      if (reason !== undefined) controller.error(reason)
    }),
  )
}
