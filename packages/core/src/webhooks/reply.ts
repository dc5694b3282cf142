import { isKind } from '../util/data/body-kinds.ts'
import { fromBase64, toBase64 } from '../util/text/bytes.ts'

/** A handler's `Response`, in a form that can be sent again to a repeat of the delivery. */
export interface Reply {
  readonly status: number
  readonly headers: [string, string][]
  readonly body: Uint8Array
}

const VERSION = 1

/**
 * `undefined` unless the handler built a `Response`. One with a URL came from `fetch`, as in `() => fetch(url)`, and
 * holds another server's data, which is not meant for the sender.
 */
export async function replyOf(returned: unknown): Promise<Reply | undefined> {
  if (!(returned instanceof Response || isKind(returned, 'Response'))) return undefined
  const response = returned as Response
  if (response.url) return undefined
  if (response.type === 'error') throw new TypeError('Response.error() cannot be sent')
  // A clone, since a handler may return the same Response for every delivery.
  const body = new Uint8Array(await response.clone().arrayBuffer())
  return { status: response.status, headers: [...response.headers], body }
}

export function toResponse({ status, headers, body }: Reply): Response {
  return new Response(body.length > 0 ? (body as Uint8Array<ArrayBuffer>) : null, { status, headers })
}

/** A cookie is a credential, so it is not stored. */
export function serializeReply({ status, headers, body }: Reply): string {
  const kept = headers.filter(([name]) => name !== 'set-cookie')
  return JSON.stringify({ version: VERSION, status, headers: kept, body: toBase64(body) })
}

/** `undefined` for another version. The delivery is done all the same, so it gets the default response. */
export function parseReply(text: string | undefined): Reply | undefined {
  if (text === undefined) return undefined
  const stored = JSON.parse(text) as Omit<Reply, 'body'> & { version: number; body: string }
  if (stored.version !== VERSION) return undefined
  return { status: stored.status, headers: stored.headers, body: fromBase64(stored.body) }
}
