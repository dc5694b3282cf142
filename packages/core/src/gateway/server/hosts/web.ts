import { Cancellation, followSignal } from '../../../util/async/cancellation.ts'
import type { ChunkReader } from '../../../util/async/streams.ts'
import type { IncomingBody } from '../read-body.ts'
import type { GatewayHost } from './host.ts'
import { WebSink } from './web-sink.ts'

export async function answerWeb<Incoming extends Request>(
  host: GatewayHost<Incoming>,
  request: Incoming,
): Promise<Response> {
  const { method } = request
  const { pathname, search } = new URL(request.url)
  const hangUp = new Cancellation()
  const unfollow = followSignal(request.signal, hangUp)
  const body = (): IncomingBody => {
    const stream = request.body
    return stream ? { open: () => keptOpen(stream) } : {}
  }
  let sink: WebSink | undefined
  try {
    const arrival = {
      method,
      url: pathname + search,
      headers: Object.fromEntries(request.headers),
      incoming: request,
    }
    const { status, headers, text, stream } = await host.reply({ ...arrival, body, hangUp })
    if (!stream) return new Response(method === 'HEAD' ? null : text, { status, headers })
    sink = new WebSink(hangUp)
    sink.once('close', unfollow)
    stream(sink)
    return new Response(sink.readable, { status, headers })
  } catch (error) {
    if (error instanceof Response) return error
    throw error
  } finally {
    if (!sink) unfollow()
  }
}

/** To cancel a request's body may close its connection, before the browser has heard why. */
function keptOpen(stream: ReadableStream<Uint8Array>): ChunkReader<Uint8Array> {
  const reader = stream.getReader()
  return { next: () => reader.read(), close: () => reader.releaseLock() }
}
