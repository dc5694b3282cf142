import type { Credentials, SignableRequest } from '../../call/authenticator.ts'
import { encodeBody, formatFor } from '../../codecs/encode-body.ts'
import { AuthError, InputError } from '../../errors/errors.ts'
import type { BodyFormat } from '../../http/codec.ts'
import { mediaType, mergeHeaders } from '../../http/headers.ts'
import type { ApiRequest, WireBody } from '../../http/request.ts'
import { discardStream, isStream } from '../../util/async/streams.ts'
import { isKind } from '../../util/data/body-kinds.ts'
import { isPlainObject } from '../../util/data/objects.ts'
import type { Resolved } from '../setup/resolve-settings.ts'
import type { Upload } from './upload.ts'

/** Makes the body of one attempt, with the credentials that belong in it, and the headers that describe it. */
export async function serialise(
  request: ApiRequest,
  secrets: Credentials['body'],
  style: Resolved['queryStyle'],
  upload: Upload,
): Promise<SignableRequest> {
  const { method, url } = request
  let value = request.body
  try {
    if (typeof value === 'function') value = await (value as () => unknown)()
    const format = formatFor(value, request.bodyFormat)
    if (secrets) value = withSecrets(method, value, format, secrets)
    if (value === undefined) return { method, url, headers: request.headers, body: undefined }

    const { body, contentType } = await encodeBody(value, format, style)
    const { 'content-length': length, 'content-type': chosen = contentType, ...rest } = request.headers
    const streamed = isStream(body)
    const headers = mergeHeaders(rest, {
      'content-type': format === 'multipart' ? multipartType(chosen, contentType) : chosen,
      // The transport measures every other body.
      'content-length': streamed ? length : undefined,
    })
    return { method, url, headers, body: streamed ? upload.adopt(body, length) : (body as WireBody) }
  } catch (cause) {
    discardStream(value)
    if (cause instanceof InputError || cause instanceof AuthError) throw cause
    throw Object.assign(new InputError('the body could not be made'), { cause })
  }
}

/** The caller may choose another multipart type, but only the encoder knows the boundary. */
function multipartType(chosen: string, encoded: string): string {
  if (!mediaType(chosen).startsWith('multipart/')) return encoded
  return chosen.replace(/;\s*boundary=[^;]*/i, '') + encoded.slice(encoded.indexOf(';'))
}

function withSecrets(
  method: string,
  value: unknown = {},
  format: BodyFormat,
  secrets: NonNullable<Credentials['body']>,
): unknown {
  if (method !== 'GET' && method !== 'HEAD' && format !== 'text' && format !== 'binary') {
    if (isPlainObject(value)) return { ...value, ...secrets }
    const isForm = format === 'form' && (typeof value === 'string' || isKind(value, 'URLSearchParams'))
    if (isForm || isKind(value, 'FormData')) {
      // A copy, so that the caller's own form never holds the secret.
      const copy = isForm ? new URLSearchParams(value as string) : new FormData()
      if (!isForm) for (const [name, item] of value as FormData) copy.append(name, item as string)
      for (const [name, secret] of Object.entries(secrets)) copy.set(name, secret)
      return copy
    }
  }
  throw new AuthError(
    'the credentials belong in the body, and this request has no object or form as its body',
  )
}
