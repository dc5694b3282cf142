import { Agent, type Dispatcher } from 'undici'
import type { Transport } from '../http/transport.ts'
import { ACCEPT_ENCODING } from './decompress.ts'
import { released } from './holds.ts'
import { ResponseHandler } from './undici-handler.ts'

/** Sits on `dispatch`, which costs less than `undici.request` and a quarter of `fetch`. */
export function undiciTransport(options: { dispatcher?: object | undefined } = {}): Transport {
  const own = options.dispatcher ? undefined : new Agent()
  const dispatcher = own ?? (options.dispatcher as Dispatcher)
  return {
    send: (request) =>
      new Promise((resolve, reject) => {
        const { url } = request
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
          body: request.body as string | undefined,
          // The pipeline has its own time-out, and decides for itself what may be sent twice.
          headersTimeout: 0,
          bodyTimeout: 0,
          idempotent: false,
        }
        dispatcher.dispatch(options, new ResponseHandler(request, resolve, reject))
      }),
    async close() {
      await released(this)
      // A user's dispatcher may serve others.
      await own?.destroy()
    },
  }
}
