import { once } from 'node:events'
import { createServer, type IncomingHttpHeaders } from 'node:http'
import type { AddressInfo } from 'node:net'
import { type Dispatcher, Pool } from 'undici'

export interface Received {
  /** Where the client meant to send the request. */
  readonly origin: string
  readonly method: string
  /** The path and the query, as they were sent. */
  readonly target: string
  readonly headers: IncomingHttpHeaders
  readonly body: Buffer
}

export interface Reply {
  readonly status: number
  readonly type?: string | undefined
  readonly text?: string | undefined
}

export interface Loopback {
  /** Sends every request to the loopback server. It has no way to connect to any other address. */
  readonly dispatcher: Pick<Dispatcher, 'dispatch'>
  respond: (received: Received) => Reply
  close(): Promise<void>
}

const INTENDED = 'x-intended-origin'

export async function startLoopback(): Promise<Loopback> {
  const server = createServer({ maxHeaderSize: 2 ** 20, keepAliveTimeout: 0 }, (request, response) => {
    const chunks: Buffer[] = []
    request.on('data', (chunk: Buffer) => chunks.push(chunk))
    request.on('end', () => {
      const { method = '', url: target = '', headers } = request
      const origin = String(headers[INTENDED])
      const { status, type, text } = loopback.respond({
        origin,
        method,
        target,
        headers,
        body: Buffer.concat(chunks),
      })
      response.writeHead(status, type === undefined ? {} : { 'content-type': type }).end(text)
    })
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  const pool = new Pool(origin)
  const loopback: Loopback = {
    dispatcher: {
      dispatch(options, handler) {
        const headers = { ...(options.headers as Record<string, string>), [INTENDED]: String(options.origin) }
        return pool.dispatch({ ...options, origin, headers }, handler)
      },
    },
    respond: () => ({ status: 500 }),
    async close() {
      await pool.destroy()
      server.close()
    },
  }
  return loopback
}
