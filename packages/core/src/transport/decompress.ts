import { pipeline, type Transform } from 'node:stream'
import {
  brotliDecompressSync,
  createBrotliDecompress,
  createGunzip,
  createInflate,
  createInflateRaw,
  gunzipSync,
} from 'node:zlib'
import { LimitError } from '../errors/errors.ts'
import { ignore } from '../util/async/maybe-promise.ts'

type Chunks = AsyncIterable<Uint8Array>

export const ACCEPT_ENCODING = 'gzip, deflate, br'

/** Each layer costs memory, and no honest server needs more. */
const MOST_LAYERS = 5

const DECODERS = new Map<string, (firstByte: number) => Transform>([
  ['gzip', () => createGunzip()],
  ['x-gzip', () => createGunzip()],
  // Some servers leave out the zlib wrapper, whose first byte names method 8.
  ['deflate', (firstByte) => ((firstByte & 0x0f) === 8 ? createInflate() : createInflateRaw())],
  ['br', () => createBrotliDecompress()],
])

/** Up to these sizes, a stream and the thread pool cost several times as much as the decompression itself. */
export const SMALL_COMPRESSED: number = 16 * 1024
const SMALL_DECOMPRESSED = 256 * 1024

export function decompressesAtOnce(contentEncoding: string): boolean {
  return contentEncoding === 'gzip' || contentEncoding === 'br'
}

/** `undefined` for a body that grows large or is damaged, which `decompress` then reads or refuses. */
export function decompressAtOnce(
  bytes: Uint8Array,
  contentEncoding: string,
  limit: number,
): Uint8Array | undefined {
  const decodeSync = contentEncoding === 'br' ? brotliDecompressSync : gunzipSync
  try {
    return decodeSync(bytes, { maxOutputLength: Math.min(limit, SMALL_DECOMPRESSED) })
  } catch {
    return undefined
  }
}

/** Undoes a Content-Encoding, no faster than it is read. As with `fetch`, an unknown one leaves the body as it is. */
export function decompress(source: Chunks, contentEncoding: string = ''): Chunks {
  const names = contentEncoding
    .toLowerCase()
    .split(/[\s,]+/)
    .filter((name) => name !== '' && name !== 'identity')
  if (names.length > MOST_LAYERS) throw new LimitError(`the body has more than ${MOST_LAYERS} encodings`)
  if (!names.every((name) => DECODERS.has(name))) return source
  return names.reduceRight((chunks, name) => decode(chunks, DECODERS.get(name)!), source)
}

async function* decode(source: Chunks, createDecoder: (firstByte: number) => Transform): Chunks {
  const iterator = source[Symbol.asyncIterator]()
  const first = await iterator.next()
  // An empty body is no damaged archive.
  if (first.done) return
  const decoder = createDecoder(first.value[0]!)
  decoder.write(first.value)
  // An error on either side destroys the decoder, and so reaches its reader.
  yield* pipeline({ [Symbol.asyncIterator]: () => iterator }, decoder, ignore) as Chunks
}
