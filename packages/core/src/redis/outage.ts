/** The name that starts an error reply, such as `NOPERM`. */
function replyName(cause: unknown): string | undefined {
  return /^[A-Z]{3,}\b/.exec((Object(cause) as { message?: string }).message ?? '')?.[0]
}

/** Whether Redis answered, with an error. */
export function isRefusal(cause: unknown): boolean {
  return replyName(cause) !== undefined
}

/** Only a code is kept: Redis may quote a command that it refuses, and the handshake holds the password. */
export function describeOutage(cause: unknown): Error {
  const { code, socketError } = Object(cause) as { code?: string; socketError?: { code?: string } }
  const reason = code ?? socketError?.code ?? replyName(cause) ?? 'the connection was lost'
  return new Error(`Redis is unavailable (${reason})`)
}
