import { concatBytes } from '../http/bytes.ts'
import { LimitError } from '../http/errors.ts'
import { ignore } from '../http/values.ts'

export function bodyTooLarge(limit: number): LimitError {
  return new LimitError(`the body is larger than ${limit} bytes; raise limits.bodySize, or use stream: true`)
}

export async function readBody(stream: ReadableStream<Uint8Array>, limit: number): Promise<Uint8Array> {
  const reader = stream.getReader()
  const chunks: Uint8Array[] = []
  let length = 0
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value)
    length += next.value.length
    if (length > limit) {
      reader.cancel().catch(ignore)
      throw bodyTooLarge(limit)
    }
  }
  return concatBytes(chunks, length)
}
