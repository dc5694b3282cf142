import { invalidInput } from '../../errors/errors.ts'
import { mediaType } from '../../http/headers.ts'
import type { ChunkReader } from '../../util/async/streams.ts'
import { decodeText } from '../../util/text/decode-text.ts'
import { takesUploads, UPLOAD_TYPE } from '../protocol/file-wire.ts'
import { fromWireBody, OPERATION_HEADER } from '../protocol/wire.ts'
import { NO_FILES, Refusal, tooLarge } from './failure.ts'
import { DEFAULT_BODY_SIZE } from './limits.ts'
import { type GatewayRequest, revive } from './read-input.ts'
import type { ServedRoute } from './route-table.ts'

/** A request's body: what the framework has parsed, or else its unread bytes. */
export interface IncomingBody {
  readonly parsed?: unknown
  readonly open?: (() => ChunkReader<Uint8Array>) | undefined
}

/** Refuses what a page of another site can send with the user's cookies: a form, text, or a POST with no body. */
export function bodyKindOf(
  { method, operation, takesFiles }: ServedRoute,
  { headers }: GatewayRequest,
): 'json' | 'upload' {
  const type = mediaType(headers['content-type']?.toString())
  const isNamed = headers[OPERATION_HEADER] !== undefined
  if (type === 'application/json') return 'json'
  if (type === '' && (method !== 'POST' || headers.origin === undefined || isNamed)) return 'json'
  if (type !== UPLOAD_TYPE || !isNamed) throw new Refusal(415)
  if (!takesFiles) throw new Refusal(415, NO_FILES)
  if (takesUploads(operation)) return 'upload'
  throw invalidInput('body', `holds a file, which needs "bodyFormat": 'binary', or 'multipart' with a schema`)
}

/** The JSON body, in the app's values. */
export async function readJson(
  route: ServedRoute,
  { headers }: GatewayRequest,
  body: IncomingBody,
): Promise<unknown> {
  let { parsed } = body
  // What a framework has parsed has passed its limit, which a default must not lower.
  const limit = route.limits.bodySize ?? (body.open ? DEFAULT_BODY_SIZE : Infinity)
  const declared = headers['content-length']
  if (Number(declared) > limit) throw tooLarge('the body', limit)
  if (body.open) {
    const bytes = await readAll(body.open(), limit)
    if (bytes.length > 0) parsed = parseBody(bytes, headers['content-type']?.toString())
  } else if (limit < Infinity && parsed !== undefined && (!declared || headers['content-encoding'])) {
    if (new Blob([JSON.stringify(parsed)]).size > limit) throw tooLarge('the body', limit)
  }
  return revive('body', () => fromWireBody(parsed))
}

export function parseBody(bytes: Uint8Array, contentType?: string): unknown {
  try {
    return JSON.parse(decodeText(bytes, contentType, true))
  } catch {
    throw invalidInput('body', 'is not valid JSON')
  }
}

/** The next chunk, or `undefined` at the end. */
export async function nextChunk(reader: ChunkReader<Uint8Array>): Promise<Uint8Array | undefined> {
  try {
    return (await reader.next()).value
  } catch {
    throw invalidInput('body', 'was cut short')
  }
}

export function concat(chunks: readonly Uint8Array[]): Uint8Array {
  if (chunks.length === 1) return chunks[0]!
  const whole = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0))
  let offset = 0
  for (const chunk of chunks) {
    whole.set(chunk, offset)
    offset += chunk.length
  }
  return whole
}

async function readAll(reader: ChunkReader<Uint8Array>, limit: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = []
  let size = 0
  try {
    for (let chunk; (chunk = await nextChunk(reader));) {
      if ((size += chunk.length) > limit) throw tooLarge('the body', limit)
      chunks.push(chunk)
    }
  } finally {
    reader.close()
  }
  return concat(chunks)
}
