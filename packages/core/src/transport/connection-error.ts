import { ConnectionError } from '../http/errors.ts'

/** Failures of name look-up, connecting and the TLS handshake, which all come before the first byte is sent. */
const NEVER_SENT = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT)$|CERT/

/** `sent` is what the transport knows; without it, the error's code decides. */
export function connectionError(error: unknown, sent?: boolean): ConnectionError {
  const root = ((error as Error | undefined)?.cause ?? error) as
    | { code?: unknown; message?: unknown }
    | undefined
  const code = typeof root?.code === 'string' ? root.code : undefined
  // A copy without queries, because the original may quote the URL or hold the bytes that were read.
  const message = (typeof root?.message === 'string' ? root.message : '').replace(/\?\S+/g, '') || code
  return new ConnectionError(`the connection failed: ${message ?? 'no reason given'}`, {
    cause: Object.assign(new Error(message), { code }),
    sent: sent ?? !NEVER_SENT.test(code ?? ''),
  })
}
