import { mediaType } from '../../http/headers.ts'
import { parseJson } from '../../http/json.ts'
import type { WireBody } from '../../http/request.ts'
import type { TransportResponse } from '../../plugins/transport.ts'
import { readBody } from '../../transport/read-body.ts'
import { isStream, readerOf } from '../../util/async/streams.ts'
import { isBlob } from '../../util/data/body-kinds.ts'
import { concatBytes, toBytes } from '../../util/text/bytes.ts'
import { decodeText } from '../../util/text/decode-text.ts'

export async function bytesOf(body: WireBody | TransportResponse['body']): Promise<Uint8Array> {
  if (typeof body === 'string') return toBytes(body)
  if (isBlob(body)) return new Uint8Array(await bufferOf(body))
  if (isStream(body)) return readBody(readerOf(body as AsyncIterable<Uint8Array>), Infinity)
  return body ?? new Uint8Array()
}

/** jsdom's Blob can be read only by a FileReader. */
function bufferOf(blob: Blob): Promise<ArrayBuffer> {
  if (typeof blob.arrayBuffer === 'function') return blob.arrayBuffer()
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.addEventListener('load', () => resolve(reader.result as ArrayBuffer))
    reader.addEventListener('error', () => reject(reader.error))
    reader.readAsArrayBuffer(blob)
  })
}

export function joinChunks(chunks: readonly Uint8Array[]): Uint8Array {
  return concatBytes(
    chunks,
    chunks.reduce((sum, { length }) => sum + length, 0),
  )
}

/** One character for each byte, so that text can be sought in bytes of any encoding. */
export function toByteString(bytes: Uint8Array): string {
  let text = ''
  for (let start = 0; start < bytes.length; start += 8192) {
    text += String.fromCharCode(...bytes.subarray(start, start + 8192))
  }
  return text
}

export function fromByteString(text: string): Uint8Array {
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index))
}

/** A name that repeats gives an array. */
export function grouped<T>(entries: Iterable<readonly [string, T]>): Record<string, T | T[]> {
  const groups = new Map<string, T[]>()
  for (const [name, value] of entries) groups.set(name, [...(groups.get(name) ?? []), value])
  return Object.fromEntries(
    [...groups].map(([name, values]) => [name, values.length > 1 ? values : values[0]!]),
  )
}

export function isForm(contentType: string | undefined): boolean {
  return /^(multipart\/|application\/x-www-form-urlencoded)/.test(mediaType(contentType))
}

export function isText(contentType: string | undefined): boolean {
  return /^text\/|json|xml|urlencoded|charset=/i.test(contentType ?? '')
}

/** JSON and forms as values, text as a string, and anything else as bytes. */
export function decodeBytes(bytes: Uint8Array, contentType: string = ''): unknown {
  if (bytes.length === 0) return undefined
  const boundary = /^multipart\/.*boundary="?([^";]+)/i.exec(contentType)?.[1]
  if (boundary) return grouped(partsOf(bytes, boundary))
  if (!isText(contentType)) return bytes
  const text = decodeText(bytes, contentType)
  if (isForm(contentType)) return grouped(new URLSearchParams(text))
  try {
    return mediaType(contentType).endsWith('json') ? parseJson(text) : text
  } catch {
    return text
  }
}

function partsOf(bytes: Uint8Array, boundary: string): [string, unknown][] {
  const parts = `\r\n${toByteString(bytes)}`.split(`\r\n--${boundary}`).slice(1, -1)
  return parts.map((part) => {
    const end = part.indexOf('\r\n\r\n')
    const head = decodeText(fromByteString(part.slice(0, end)))
    const content = fromByteString(part.slice(end + 4))
    const name = /; name="([^"]*)"/i.exec(head)?.[1] ?? ''
    const filename = /; filename="([^"]*)"/i.exec(head)?.[1]
    const type = /^content-type: *(.*)/im.exec(head)?.[1]
    return [name, filename === undefined ? decodeText(content) : { filename, type, bytes: content }]
  })
}

/** A user's transport may give `Headers`, or names in any letter case. */
export function headersOf({ headers = {} }: TransportResponse): Record<string, string> {
  const entries = Symbol.iterator in headers ? [...(headers as unknown as Headers)] : Object.entries(headers)
  return Object.fromEntries(entries.map(([name, value]) => [name.toLowerCase(), value]))
}
