import { LimitError } from '../errors/errors.ts'
import { type HeaderMap, joinHeaderValues } from '../http/headers.ts'
import type { Transport } from '../plugins/transport.ts'
import { isStream, readerOf, toWebStream } from '../util/async/streams.ts'
import { inBrowser } from '../util/runtime.ts'
import { transportError } from './connection-error.ts'
import { receiveBody } from './read-body.ts'

/** The options of `fetchTransport`. */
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
    async send(request) {
      const { url, method, body, signal } = request
      try {
        const init = {
          // The browser's own cache would answer with what a write has invalidated.
          cache: 'no-store',
          redirect: request.mayFollow ? 'follow' : 'manual',
          ...options.init,
          method,
          headers: request.headers,
          signal,
          ...(isStream(body) ? await streamInit(body) : { body }),
        }
        const response = await (options.fetch ?? fetch)(url, init as RequestInit)
        if (response.type === 'opaqueredirect') {
          throw new LimitError('the API redirected, and a browser hides where to; call the final URL instead')
        }
        const { status } = response
        const headers = readHeaders(response.headers)
        return {
          status,
          headers,
          url: response.redirected ? response.url : undefined,
          body: response.body && (await receiveBody(request, status, headers, response.body)),
        }
      } catch (error) {
        throw signal.aborted ? signal.reason : transportError(error)
      }
    },
  }
}

/** Only some browsers can send a stream, and only over HTTP/2. The others would send its name as text. */
async function streamInit(body: AsyncIterable<Uint8Array>): Promise<object> {
  const stream = toWebStream(readerOf(body))
  return inBrowser() ? { body: await new Response(stream).blob() } : { body: stream, duplex: 'half' }
}

function readHeaders(source: Headers): HeaderMap {
  const headers: HeaderMap = {}
  source.forEach((value, name) => {
    headers[name] = Object.hasOwn(headers, name) ? joinHeaderValues(name, [headers[name]!, value]) : value
  })
  return headers
}
