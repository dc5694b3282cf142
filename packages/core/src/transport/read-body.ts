import { LimitError } from '../errors/errors.ts'
import type { HeaderMap } from '../http/headers.ts'
import type { TransportRequest } from '../plugins/transport.ts'
import { type ChunkReader, readerOf, toWebStream } from '../util/async/streams.ts'
import { concatBytes } from '../util/text/bytes.ts'
import { transportError } from './connection-error.ts'

export function bodyTooLarge(limit: number): LimitError {
  return new LimitError(`the body is larger than ${limit} bytes; raise limits.bodySize, or use stream: true`)
}

/** The Content-Length, unless it counts compressed bytes. */
export function declaredSize(headers: HeaderMap): number | undefined {
  const size = Number(headers['content-length'])
  return size >= 0 && !headers['content-encoding'] ? size : undefined
}

/** Refuses a body by its head. The answer to a HEAD, and a 304, name the size of a body that does not come. */
export function assertFits(method: string, status: number, headers: HeaderMap, limit: number): void {
  if ((declaredSize(headers) ?? 0) > limit && method !== 'HEAD' && status !== 304) throw bodyTooLarge(limit)
}

export function isStreamed(request: TransportRequest, status: number): boolean {
  return request.stream && status >= 200 && status < 300
}

export async function readBody(reader: ChunkReader<Uint8Array>, limit: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = []
  let length = 0
  for (let next = await reader.next(); !next.done; next = await reader.next()) {
    chunks.push(next.value!)
    length += next.value!.length
    if (length > limit) throw bodyTooLarge(limit)
  }
  return concatBytes(chunks, length)
}

/** A decompressed body as the request wants it: a stream with typed errors, or bytes within the limit. */
export async function receiveBody(
  request: TransportRequest,
  status: number,
  headers: HeaderMap,
  source: ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>,
): Promise<Uint8Array | ReadableStream<Uint8Array>> {
  const raw = readerOf(source)
  const reader = {
    ...raw,
    next: () => raw.next().catch((error: unknown) => Promise.reject(transportError(error, true))),
  }
  if (isStreamed(request, status)) return toWebStream(reader)
  try {
    assertFits(request.method, status, headers, request.maxBodySize)
    return await readBody(reader, request.maxBodySize)
  } catch (error) {
    reader.close()
    throw error
  }
}
