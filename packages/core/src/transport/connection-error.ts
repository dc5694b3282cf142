import { ConnectionError, InputError, ParseError, RestwrightError } from '../errors/errors.ts'

/** Failures of name look-up, connecting and the TLS handshake, which all come before the first byte is sent. */
const NEVER_SENT = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT)$|CERT/

/** The codes of zlib and brotli. */
const NOT_DECOMPRESSED = /^(Z_|ERR__ERROR_|ERR_BROTLI)/

/** A URL's path and query, and the headers or body for which undici's mock has no match. */
const QUOTED_REQUEST = /(?<=\/\/[^/\s]+)\/[^\s)]+|\?\S+|(not matched for (?:headers|body)) '.*/gs

/** The source of a request's body failed. Not a ConnectionError, as sending it again would not help. */
export function unreadableBody(cause: unknown): RestwrightError {
  const reason = cause instanceof Error ? `: ${cause.message}` : ''
  return new RestwrightError(`the request's body could not be read${reason}`, { cause })
}

/** Types what a transport threw. `sent` is what the transport knows; without it, the error's code decides. */
export function transportError(error: unknown, sent?: boolean): RestwrightError {
  if (error instanceof RestwrightError) return error
  const root = ((error as Error | undefined)?.cause ?? error) as
    | { code?: unknown; message?: unknown; name?: unknown }
    | undefined
  const code = typeof root?.code === 'string' ? root.code : undefined
  if (root?.name === 'NotReadableError') return unreadableBody(root)
  if (NOT_DECOMPRESSED.test(code ?? ''))
    return new ParseError(`the compressed body is cut or damaged (${code})`)
  // A copy without paths and queries, because the original may quote the URL or hold the bytes that were read.
  const message =
    (typeof root?.message === 'string' ? root.message : '').replace(QUOTED_REQUEST, '$1') || code
  if (code === 'UND_ERR_INVALID_ARG' || code === 'UND_ERR_NOT_SUPPORTED') {
    return new InputError(`the request cannot be sent: ${message}`)
  }
  return new ConnectionError(`the connection failed: ${message ?? 'no reason given'}`, {
    cause: Object.assign(new Error(message), { code }),
    sent: sent ?? !NEVER_SENT.test(code ?? ''),
  })
}
