import type { HeaderMap } from '../http/headers.ts'
import { PROVENANCE, type Transport } from '../plugins/transport.ts'
import { toBytes } from '../util/text/bytes.ts'
import { transportError } from './connection-error.ts'
import { released } from './holds.ts'
import { OutgoingRequest } from './outgoing.ts'
import { bodyTooLarge, isStreamed, receiveBody } from './read-body.ts'

/** Holds a user's transport to what the built-in one does: typed errors, lower-case headers, a bounded body. */
export function adoptTransport(transport: Transport): Transport {
  return {
    async send(request) {
      try {
        // A plain copy, which the transport may spread or change.
        const plain = {
          ...request,
          headers: { ...request.headers },
          signal: request.signal,
          [PROVENANCE]: () => OutgoingRequest.provenanceOf(request),
        }
        const { status, url, headers: named = {}, body: given } = await transport.send(plain)
        const entries = Symbol.iterator in named ? [...(named as unknown as Headers)] : Object.entries(named)
        const headers: HeaderMap = Object.fromEntries(
          entries.map(([name, value]) => [name.toLowerCase(), value]),
        )
        let body = typeof given === 'string' ? toBytes(given) : given
        if (body && !ArrayBuffer.isView(body)) body = await receiveBody(request, status, headers, body)
        else if (body && body.length > request.maxBodySize && !isStreamed(request, status)) {
          throw bodyTooLarge(request.maxBodySize)
        }
        return { status, url, headers, body }
      } catch (error) {
        throw transportError(error)
      }
    },
    async close() {
      await released(this)
      await transport.close?.()
    },
  }
}
