import { InputError, invalidInput } from '../errors/errors.ts'
import type { BodyFormat, Codec } from '../http/codec.ts'
import { stringifyJson } from '../http/json.ts'
import { encodeQuery, type QueryEncoder, type QueryStyle, wellFormed } from '../http/query.ts'
import type { MaybePromise } from '../util/async/maybe-promise.ts'
import { type ByteSource, isStream } from '../util/async/streams.ts'
import { asBytes, isBlob, isKind } from '../util/data/body-kinds.ts'
import { isPlainObject } from '../util/data/objects.ts'
import { encodeMultipart } from './multipart.ts'

interface EncodedBody {
  readonly body: string | Uint8Array | Blob | ByteSource
  readonly contentType: string
}

type Style = QueryStyle | QueryEncoder | undefined

type Format = Exclude<BodyFormat, 'auto'>

/** The format of one call's body. */
export function formatFor(value: unknown, declared: BodyFormat | undefined): Format {
  if (declared === 'auto') return holdsFile(value) ? 'multipart' : 'json'
  return declared ?? naturalFormat(value)
}

function holdsFile(value: unknown): boolean {
  if (isBlob(value) || asBytes(value)) return true
  return (Array.isArray(value) || isPlainObject(value)) && Object.values(value).some(holdsFile)
}

function naturalFormat(value: unknown): Format {
  if (isKind(value, 'FormData')) return 'multipart'
  if (isKind(value, 'URLSearchParams')) return 'form'
  return isBlob(value) || isStream(value) || asBytes(value) ? 'binary' : 'json'
}

/** Throws an InputError for a value that the format cannot hold. */
export function encodeBody(value: unknown, format: Format, style: Style): MaybePromise<EncodedBody> {
  switch (format) {
    case 'json':
      return { body: stringifyJson(value), contentType: 'application/json' }
    case 'ndjson':
      return {
        body: Array.isArray(value)
          ? Array.from(value, (item) => `${stringifyJson([item]).slice(1, -1)}\n`).join('')
          : rawBody(value, format),
        contentType: 'application/x-ndjson',
      }
    case 'form':
      return { body: encodeForm(value, style), contentType: 'application/x-www-form-urlencoded' }
    case 'multipart':
      return encodeMultipart(value, typeof style === 'object' ? style : undefined)
    case 'text':
      return { body: rawBody(value, format), contentType: 'text/plain; charset=utf-8' }
    case 'binary':
      return {
        body: rawBody(value, format),
        contentType: (isBlob(value) && value.type) || 'application/octet-stream',
      }
    default:
      return encodeWith(format, value)
  }
}

function encodeForm(value: unknown, style: Style): string {
  if (typeof value === 'string' || isKind(value, 'URLSearchParams'))
    return wellFormed('body', (value as URLSearchParams).toString())
  if (isPlainObject(value)) return encodeQuery(value, style)
  throw invalidInput('body', 'must be a plain object or URLSearchParams to be sent as a form')
}

function rawBody(value: unknown, format: string): EncodedBody['body'] {
  if (typeof value === 'string') return wellFormed('body', value)
  const body = isBlob(value) || isStream(value) ? value : asBytes(value)
  if (body !== undefined) return body
  throw invalidInput(
    'body',
    `must be ${format === 'ndjson' ? 'an array, ' : ''}text, bytes, a Blob or a stream to be sent as ${format}`,
  )
}

async function encodeWith(codec: Codec, value: unknown): Promise<EncodedBody> {
  if (!codec?.encode) throw invalidInput('bodyFormat', 'must be a built-in format, or a codec with "encode"')
  const { contentType } = codec
  const encoded = await codec.encode(value)
  const body = typeof encoded === 'string' ? wellFormed('body', encoded) : asBytes(encoded)
  if (body === undefined) throw new InputError(`the codec for ${contentType} gave neither text nor bytes`)
  return { body, contentType }
}
