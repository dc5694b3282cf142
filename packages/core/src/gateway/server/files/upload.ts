import { invalidInput } from '../../../errors/errors.ts'
import { withinTime } from '../../../util/async/cancellation.ts'
import type { ChunkReader } from '../../../util/async/streams.ts'
import { isBlob } from '../../../util/data/body-kinds.ts'
import { isObject, isPlainObject, mapValues } from '../../../util/data/objects.ts'
import { isWhole } from '../../../util/data/whole-number.ts'
import type { UploadedFile, UploadHead } from '../../protocol/file-wire.ts'
import { fromWireBody } from '../../protocol/wire.ts'
import { Refusal, tooLarge } from '../failure.ts'
import { DEFAULT_BODY_SIZE, DEFAULT_UPLOAD_SIZE } from '../limits.ts'
import { concat, type IncomingBody, nextChunk, parseBody } from '../read-body.ts'
import { revive } from '../read-input.ts'
import type { ServedRoute } from '../route-table.ts'
import type { Spool } from './spool.ts'

const MOST_FILES = 1000
const LINE_FEED = 10

/**
 * The body of an upload, with its files in their places. One that is too large is refused by its head,
 * and one that stalls for `timeout` is given up.
 */
export async function readUpload(
  { limits, operation }: ServedRoute,
  { open }: IncomingBody,
  spool: Spool,
  timeout: number | false,
): Promise<unknown> {
  if (!open) throw new Error('a body parser has read an upload before the gateway could')
  const { bodySize = DEFAULT_BODY_SIZE, uploadSize = DEFAULT_UPLOAD_SIZE } = limits
  const reader = open()
  try {
    const bytes = new ByteCursor(reader, timeout)
    const head = checkHead(parseBody(await bytes.line(bodySize)))
    if (head.files.reduce((sum, { size }) => sum + size, 0) > uploadSize)
      throw tooLarge('the upload', uploadSize)
    const files = new Map<string, Blob>()
    for (const { marker, name, type, size } of head.files) {
      const parts = [await spool.keep(bytes.take(size), size)]
      files.set(marker, name === undefined ? new Blob(parts, { type }) : new File(parts, name, { type }))
    }
    if (await bytes.next()) throw invalidInput('body', 'is longer than its files')
    const body = revive('body', () => withFiles(fromWireBody(head.body), files))
    if (files.size > 0) throw invalidInput('body', 'has no place for one of its files')
    if (!operation.body && !isBlob(body)) throw invalidInput('body', 'must be a file')
    return body
  } finally {
    reader.close()
  }
}

function checkHead(head: unknown): UploadHead {
  const { files, body } = Object(head) as Record<string, unknown>
  if (!body || !Array.isArray(files) || !files.every(isUploadedFile))
    throw invalidInput('body', 'is not an upload')
  if (files.length > MOST_FILES)
    throw new Refusal(413, { message: `an upload takes at most ${MOST_FILES} files` })
  return { files, body }
}

function isUploadedFile(file: unknown): file is UploadedFile {
  if (!isObject(file)) return false
  const { marker, name = '', type, size } = file
  return [marker, name, type].every((text) => typeof text === 'string') && isWhole(size, 0)
}

/** Each file takes one place, so that the API is never sent more than the limit. */
function withFiles(value: unknown, files: Map<string, Blob>): unknown {
  if (Array.isArray(value)) return value.map((item) => withFiles(item, files))
  if (isPlainObject(value)) return mapValues(value, (item) => withFiles(item, files))
  if (typeof value !== 'string') return value
  const file = files.get(value)
  files.delete(value)
  return file ?? value
}

/** Reads a stream by lines and counts, wherever its chunks are cut. */
class ByteCursor {
  readonly #reader: ChunkReader<Uint8Array>
  readonly #timeout: number | false
  #rest: Uint8Array | undefined

  constructor(reader: ChunkReader<Uint8Array>, timeout: number | false) {
    this.#reader = reader
    this.#timeout = timeout
  }

  async next(): Promise<Uint8Array | undefined> {
    let chunk = this.#rest ?? (await this.#receive())
    this.#rest = undefined
    while (chunk?.length === 0) chunk = await this.#receive()
    return chunk
  }

  async line(limit: number): Promise<Uint8Array> {
    const parts: Uint8Array[] = []
    for (let size = 0, end = -1; end === -1;) {
      const chunk = await this.#more()
      end = chunk.indexOf(LINE_FEED)
      const part = this.#upTo(chunk, end === -1 ? chunk.length : end + 1)
      if ((size += part.length) > limit) throw tooLarge('the body', limit)
      parts.push(part)
    }
    return concat(parts)
  }

  async *take(size: number): AsyncGenerator<Uint8Array> {
    for (let left = size; left > 0;) {
      const part = this.#upTo(await this.#more(), left)
      left -= part.length
      yield part
    }
  }

  #receive(): Promise<Uint8Array | undefined> {
    const message = `no more of the upload within ${this.#timeout} ms`
    return withinTime(
      nextChunk(this.#reader),
      this.#timeout,
      () => new Refusal(504, { message, sent: false }),
    )
  }

  async #more(): Promise<Uint8Array> {
    const chunk = await this.next()
    if (!chunk) throw invalidInput('body', 'was cut short')
    return chunk
  }

  #upTo(chunk: Uint8Array, length: number): Uint8Array {
    this.#rest = chunk.subarray(length)
    return chunk.subarray(0, length)
  }
}
