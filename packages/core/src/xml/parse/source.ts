import { InputError, invalidInput } from '../../errors/errors.ts'
import { type ByteSource, holdStream, isStream, readerOf } from '../../util/async/streams.ts'
import { asBytes } from '../../util/data/body-kinds.ts'

type Chunk = string | Uint8Array

/** Starts one reading of a document. Leaving the loop frees the file or socket. */
export type Source = () => AsyncIterable<Chunk> | Iterable<Chunk>

/** Bounds how far parsing runs ahead of the consumer, however large the chunks of a source are. */
const PIECE = 16_384

export function* piecesOf(chunk: Chunk): Generator<Chunk> {
  for (let start = 0; start < chunk.length; start += PIECE) {
    yield typeof chunk === 'string' ? chunk.slice(start, start + PIECE) : chunk.subarray(start, start + PIECE)
  }
}

export function toChunk(value: unknown): Chunk {
  const chunk = typeof value === 'string' ? value : asBytes(value)
  if (chunk === undefined) throw invalidInput('xml', 'must be text or bytes')
  return chunk
}

export function streamSource(stream: ByteSource): Source {
  if (!isStream(stream))
    throw invalidInput('stream', 'must be a web stream, a Node stream or an async iterable')
  holdStream(stream)
  let used = false
  return async function* () {
    if (used || ('locked' in stream && stream.locked)) {
      throw new InputError('the XML stream has been read already; to query twice, use fromString or fromFile')
    }
    used = true
    const reader = readerOf(stream)
    try {
      for (let next = await reader.next(); !next.done; next = await reader.next()) yield toChunk(next.value)
    } finally {
      reader.close()
    }
  }
}

export function fileSource(path: string | URL): Source {
  return async function* () {
    // Not an import, which a bundler for browsers would try to follow.
    const fs = globalThis.process?.getBuiltinModule?.('node:fs')
    if (!fs)
      throw new InputError('XmlReader.fromFile needs Node; in a browser, use fromStream(file.stream())')
    try {
      yield* fs.createReadStream(path) as AsyncIterable<Uint8Array>
    } catch (cause) {
      const error = new InputError(
        `the XML file "${String(path)}" cannot be read: ${(cause as Error).message}`,
      )
      throw Object.assign(error, { cause })
    }
  }
}
