import { Cancellation } from '../../../util/async/cancellation.ts'
import { ignore } from '../../../util/async/maybe-promise.ts'
import { failure, type StreamSink } from '../failure.ts'
import type { IncomingBody } from '../read-body.ts'
import { type GatewayHost, type Reply, toReply } from './host.ts'

/** What a gateway needs of Node's `IncomingMessage`. It is spelt out, so that other runtimes need no types of Node's. */
export interface NodeRequest {
  readonly method?: string | undefined
  readonly url?: string | undefined
  /** Express's, where it has cut `url` down to the mount point. */
  readonly originalUrl?: string
  readonly headers: Readonly<Record<string, string | string[] | undefined>>
  /** What a body parser has left. */
  readonly body?: unknown
  readonly readableEnded: boolean
  iterator(options: { destroyOnReturn: boolean }): AsyncIterator<Uint8Array>
  resume(): unknown
}

/** What a gateway needs of Node's `ServerResponse`. */
export interface NodeResponse extends StreamSink {
  readonly destroyed: boolean
  readonly writableEnded: boolean
  readonly headersSent: boolean
  on(event: 'close', listener: () => void): unknown
  getHeader(name: string): string | number | string[] | undefined
  writeHead(status: number, headers: Record<string, string | number>): unknown
  flushHeaders(): void
}

/** It listens only once something follows it or asks for its signal, which a cache hit never does. */
class HangUp extends Cancellation {
  #unwatched: NodeResponse | undefined

  constructor(response: NodeResponse) {
    super()
    this.#unwatched = response
  }

  override onCancel(listener: (reason: unknown) => void): () => void {
    const response = this.#unwatched
    this.#unwatched = undefined
    const onClose = (): void => {
      if (!response!.writableEnded) this.cancel(new DOMException('the browser has hung up', 'AbortError'))
    }
    // The browser may have left while middleware or guards ran.
    if (response?.destroyed) onClose()
    else response?.on('close', onClose)
    return super.onCancel(listener)
  }
}

export function hangUpOf(response: NodeResponse): Cancellation {
  return new HangUp(response)
}

/** Reads a request's bytes. What is left at `close` is thrown away, so that the browser gets to hear the refusal. */
export function openerOf(request: NodeRequest): IncomingBody['open'] {
  if (request.readableEnded) return undefined
  return () => {
    const chunks = request.iterator({ destroyOnReturn: false })
    return {
      next: () => chunks.next(),
      close: () => void chunks.return!().then(() => request.resume(), ignore),
    }
  }
}

export async function answerNode<Incoming extends NodeRequest>(
  host: GatewayHost<Incoming>,
  request: Incoming,
  response: NodeResponse,
  next: ((error?: unknown) => void) | undefined,
): Promise<void> {
  const { method = 'GET', headers } = request
  const url = request.originalUrl ?? request.url ?? '/'
  if (next && host.pathIn(url) === undefined) return next()
  const body = (): IncomingBody => {
    const open = openerOf(request)
    return open ? { open } : { parsed: request.body }
  }
  try {
    write(
      response,
      await host.reply({ method, url, headers, incoming: request, body, hangUp: hangUpOf(response) }),
    )
  } catch (error) {
    // To Express, `next(undefined)` would mean that the request may go on.
    if (next) return next(error || new Error('the gateway failed'))
    host.report(error, request)
    if (response.headersSent) response.destroy()
    else write(response, toReply(failure(500)))
  }
}

function write(response: NodeResponse, { status, headers, text, stream }: Reply): void {
  const head: Record<string, string | number> = { ...headers }
  if (text !== undefined) head['content-length'] = Buffer.byteLength(text)
  // CORS middleware has its own.
  if (head.vary) head.vary = [response.getHeader('vary') ?? [], head.vary].flat().join(', ')
  response.writeHead(status, head)
  if (!stream) return void response.end(text)
  response.flushHeaders()
  stream(response)
}
