import { AsyncLocalStorage } from 'node:async_hooks'
import { Agent, buildConnector, type Dispatcher } from 'undici'
import { DefinitionError } from '../errors/errors.ts'
import type { Transport } from '../plugins/transport.ts'
import { detached } from '../util/async/detached.ts'
import { isStream } from '../util/async/streams.ts'
import { transportError } from './connection-error.ts'
import { ACCEPT_ENCODING } from './decompress.ts'
import { released } from './holds.ts'
import { OutgoingRequest } from './outgoing.ts'
import { EitherProtocolHandler } from './undici-either-handler.ts'
import { ResponseHandler } from './undici-handler.ts'

/** Sits on `dispatch`, which costs less than `undici.request` and a quarter of `fetch`. */
export function undiciTransport(options: { dispatcher?: object | undefined } = {}): Transport {
  const own = options.dispatcher ? undefined : createAgent()
  const dispatcher = own ?? (options.dispatcher as Dispatcher)
  assertNoPipeliningOnUndici6(dispatcher)
  const Handler = own ? ResponseHandler : EitherProtocolHandler
  return {
    send: (request) =>
      new Promise((resolve, reject) => {
        const { url, body } = request
        const pathStart = url.indexOf('/', 'https://'.length)
        const options: Dispatcher.DispatchOptions = {
          origin: url.slice(0, pathStart),
          path: url.slice(pathStart),
          method: request.method,
          // A range of compressed bytes could not be decompressed.
          headers: {
            'accept-encoding': request.headers.range ? 'identity' : ACCEPT_ENCODING,
            // undici sends none, and APIs such as GitHub's refuse a request without one.
            'user-agent': 'restwright',
            ...request.headers,
          },
          body: (isStream(body) ? inCallersContext(body) : body) as string | undefined,
          // The pipeline has its own time-out.
          headersTimeout: 0,
          bodyTimeout: 0,
          // undici lets only these share a connection, and may send them again when it breaks.
          idempotent: OutgoingRequest.isRead(request),
        }
        try {
          dispatcher.dispatch(options, new Handler(request, resolve, reject))
        } catch (error) {
          reject(transportError(error))
        }
      }),
    async close() {
      await released(this)
      // A user's dispatcher may serve others.
      await own?.destroy()
    },
  }
}

/** Over HTTP/2 it sends running requests again, writes too, and then crashes on an assertion of its own. */
function assertNoPipeliningOnUndici6(dispatcher: object): void {
  // undici 7 dropped this property.
  if (!('interceptors' in dispatcher)) return
  // A Client shows the setting. An Agent or a Pool keeps it with its options.
  const key = Object.getOwnPropertySymbols(dispatcher).find(({ description }) => description === 'options')
  const { pipelining = 1 } = (key ? Reflect.get(dispatcher, key) : dispatcher) as { pipelining?: number }
  if (pipelining > 1) {
    throw new DefinitionError(
      'a "dispatcher" of undici 6 with "pipelining" may send a write twice; use undici 7',
    )
  }
}

/** Only connecting is detached: a tracer that watches undici finds a request's parent span when it is dispatched. */
function createAgent(): Agent {
  const connect = buildConnector({})
  return new Agent({ connect: (options, callback) => detached(() => connect(options, callback)) })
}

/** The connection pulls a streamed body, but its source and its progress listener are the caller's code. */
function inCallersContext(body: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  const asCaller = AsyncLocalStorage.snapshot()
  return {
    [Symbol.asyncIterator]() {
      const chunks = asCaller(() => body[Symbol.asyncIterator]())
      return {
        next: () => asCaller(() => chunks.next()),
        return: async () => (await asCaller(() => chunks.return?.())) ?? { done: true, value: undefined },
      }
    },
  }
}
