import { toBytes } from '../http/bytes.ts'
import { RestwrightError } from '../http/errors.ts'
import type { Transport } from '../http/transport.ts'
import { connectionError } from './connection-error.ts'
import { bodyTooLarge, readBody } from './read-body.ts'

/** Holds a user's transport to what the built-in one does: typed errors, lower-case headers, a bounded body. */
export function adoptTransport(transport: Transport): Transport {
  return {
    async send(request) {
      try {
        // A plain copy, which the transport may spread or change.
        const plain = { ...request, headers: { ...request.headers }, signal: request.signal }
        const { status, headers = {}, body: given } = await transport.send(plain)
        let body = typeof given === 'string' ? toBytes(given) : given
        if (body && !ArrayBuffer.isView(body)) body = await readBody(body, request.maxBodySize)
        if (body && body.length > request.maxBodySize) throw bodyTooLarge(request.maxBodySize)
        const entries =
          Symbol.iterator in headers ? [...(headers as unknown as Headers)] : Object.entries(headers)
        return {
          status,
          headers: Object.fromEntries(entries.map(([name, value]) => [name.toLowerCase(), value])),
          body,
        }
      } catch (error) {
        throw error instanceof RestwrightError ? error : connectionError(error)
      }
    },
    close: async () => transport.close?.(),
  }
}
