import { RestwrightError } from '../http/errors.ts'
import { type HeaderMap, joinHeaderValues } from '../http/headers.ts'
import type { Transport } from '../http/transport.ts'
import { connectionError } from './connection-error.ts'
import { readBody } from './read-body.ts'

export interface FetchTransportOptions {
  /** Default: the global one. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>
  /** Further options for each request, such as `credentials` or `mode`. */
  init?: Omit<RequestInit, 'method' | 'headers' | 'body' | 'signal'>
}

/**
 * Sends requests with `fetch`. It is the default outside Node.
 *
 * @example
 * createClient(blog, { baseUrl, transport: fetchTransport({ init: { credentials: 'include' } }) })
 */
export function fetchTransport(options: FetchTransportOptions = {}): Transport {
  return {
    async send({ url, method, headers, body, signal, maxBodySize }) {
      try {
        // The browser's own cache would answer with what a write has invalidated.
        const init = { cache: 'no-store', redirect: 'manual', ...options.init, method, headers, body, signal }
        const response = await (options.fetch ?? fetch)(url, init as RequestInit)
        return {
          status: response.status,
          headers: readHeaders(response.headers),
          body: response.body && (await readBody(response.body, maxBodySize)),
        }
      } catch (error) {
        if (signal.aborted) throw signal.reason
        throw error instanceof RestwrightError ? error : connectionError(error)
      }
    },
  }
}

function readHeaders(source: Headers): HeaderMap {
  const headers: HeaderMap = {}
  source.forEach((value, name) => {
    headers[name] = Object.hasOwn(headers, name) ? joinHeaderValues(name, [headers[name]!, value]) : value
  })
  return headers
}
