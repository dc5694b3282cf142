import { ignore } from './maybe-promise.ts'

/** A web stream, a Node stream or any other async iterable. */
export type ByteSource = ReadableStream<unknown> | AsyncIterable<unknown>

interface NodeStream {
  on?(event: 'error', listener: () => void): unknown
  destroy?(): unknown
}

export function isStream(value: unknown): value is ByteSource {
  return (
    typeof value === 'object' && value !== null && (Symbol.asyncIterator in value || 'getReader' in value)
  )
}

/** Node ends the process on an error that nobody listens for. Reading the stream later still throws it. */
export function holdStream(value: unknown): void {
  if (isStream(value)) (value as NodeStream).on?.('error', ignore)
}

/** Frees the file or socket behind a stream that will not be read any further. Other values are left alone. */
export function discardStream(value: unknown): void {
  if (!isStream(value)) return
  holdStream(value)
  if ('getReader' in value) value.cancel().catch(ignore)
  else (value as NodeStream).destroy?.()
}

export interface ChunkReader<Chunk> {
  next(): Promise<{ done?: boolean | undefined; value?: Chunk | undefined }>
  /** Works while a `next` is waiting, too. */
  close(): void
}

/** One way to read every kind of stream. Safari's web streams are not iterable. */
export function readerOf<Chunk>(source: ReadableStream<Chunk> | AsyncIterable<Chunk>): ChunkReader<Chunk> {
  if ('getReader' in source) {
    const reader = source.getReader()
    return { next: () => reader.read(), close: () => void reader.cancel().catch(ignore) }
  }
  const iterator = source[Symbol.asyncIterator]()
  return {
    next: () => iterator.next(),
    close() {
      discardStream(source)
      iterator.return?.().catch(ignore)
    },
  }
}

/** A web stream that reads nothing ahead of its consumer. */
export function toWebStream(
  reader: ChunkReader<Uint8Array>,
  start?: (controller: { error(reason: unknown): void }) => void,
): ReadableStream<Uint8Array> {
  return new ReadableStream<Uint8Array>(
    {
      start: (controller) => start?.(controller),
      async pull(controller) {
        const { done, value } = await reader.next()
        if (done) controller.close()
        else controller.enqueue(value!)
      },
      cancel: () => reader.close(),
    },
    { highWaterMark: 0 },
  )
}
