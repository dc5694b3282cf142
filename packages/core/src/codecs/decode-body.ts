import { ParseError, RestwrightError } from '../errors/errors.ts'
import type { Codec, ExpectedBody, ResponseFormat } from '../http/codec.ts'
import { mediaType } from '../http/headers.ts'
import type { ApiResponse } from '../http/response.ts'
import { after, isPromise, type MaybePromise } from '../util/async/maybe-promise.ts'

/** Decodes by `format`, else by Content-Type, else by a look at the body. An empty body is `undefined`. */
export function decodeBody(
  response: ApiResponse,
  format: ResponseFormat | undefined,
  codecs: readonly Codec[],
  expected?: ExpectedBody,
): unknown {
  if (response.size === 0) return undefined
  const chosen = format ?? formatOf(response.mediaType, codecs)
  if (chosen === 'json') return response.json()
  if (chosen === 'text') return response.text()
  if (chosen === 'binary') return response.bytes()
  if (chosen === 'form') return decodeForm(response.text())
  return chosen === undefined ? sniff(response) : decodeWith(chosen, response, expected)
}

/** Like `decodeBody`, for the body of a failure: where it cannot be decoded, its text will do. */
export function decodeLeniently(
  response: ApiResponse,
  format: ResponseFormat | undefined,
  codecs: readonly Codec[],
): MaybePromise<unknown> {
  const asText = (): string => response.text()
  try {
    // A failure is seldom in the format of a success, so its own Content-Type decides.
    const decoded = decodeBody(response, undefined, withCodecOf(format, codecs), { isFailure: true })
    return after(isPromise(decoded) ? decoded.catch(asText) : decoded, (body) =>
      typeof body === 'string' ? sniff(response) : body,
    )
  } catch {
    return asText()
  }
}

function formatOf(type: string, codecs: readonly Codec[]): ResponseFormat | undefined {
  const codec = codecs.findLast(
    (own) => own.decode && (mediaType(own.contentType) === type || own.matches?.(type)),
  )
  if (codec) return codec
  if (type === 'application/json' || /[/+]json$/.test(type)) return 'json'
  if (type === 'application/x-www-form-urlencoded') return 'form'
  if (/^text\/|[/+]xml$/.test(type)) return 'text'
  return /^(image|audio|video|font)\/|^application\/(octet-stream|pdf|zip|gzip)$/.test(type)
    ? 'binary'
    : undefined
}

function sniff(response: ApiResponse): unknown {
  const text = response.text()
  // oxlint-disable-next-line no-control-regex -- these characters are what gives binary data away
  if (/[\0-\x08\ufffd]/.test(text) && !response.mediaType.startsWith('text/')) return response.bytes()
  try {
    return /^\s*([[{]|$)/.test(text) ? response.json() : text
  } catch {
    return text
  }
}

function decodeForm(text: string): Record<string, string | string[]> {
  const pairs = new URLSearchParams(text.trim())
  return Object.fromEntries(
    Array.from(new Set(pairs.keys()), (name) => {
      const values = pairs.getAll(name)
      return [name, values.length === 1 ? values[0]! : values]
    }),
  )
}

function decodeWith(codec: Codec, response: ApiResponse, expected: ExpectedBody | undefined): unknown {
  const fail = (error: unknown): never => {
    if (error instanceof RestwrightError) throw error
    throw new ParseError(`the body is not valid ${codec.contentType}`, { cause: error })
  }
  try {
    if (!codec.decode) throw new ParseError(`the codec for ${codec.contentType} cannot decode`)
    const decoded = codec.decode(response, expected)
    return isPromise(decoded) ? Promise.resolve(decoded).catch(fail) : decoded
  } catch (error) {
    return fail(error)
  }
}

/** For an answer that need not be in the operation's format, but is read as that where it is labelled so. */
export function withCodecOf(format: ResponseFormat | undefined, codecs: readonly Codec[]): readonly Codec[] {
  return typeof format === 'object' ? [...codecs, format] : codecs
}
