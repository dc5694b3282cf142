import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo, Socket } from 'node:net'
import { onTestFinished } from 'vitest'

export interface Seen {
  method: string
  url: string
  headers: IncomingMessage['headers']
  bytes: Buffer
  text: string
  json: any
}

/** Returns the JSON to answer with, or `undefined` after taking `response` into its own hands. */
export type Route = (request: Seen, response: ServerResponse) => unknown

/** A real server on a free loopback port that records what it is sent, and ends with the test. */
export async function serve(route: Route) {
  const requests: Seen[] = []
  const sockets = new Set<Socket>()
  let connections = 0
  async function handle(incoming: IncomingMessage, response: ServerResponse) {
    const bytes = Buffer.concat(await incoming.toArray())
    const text = bytes.toString()
    const { method = '', url = '', headers } = incoming
    const json = headers['content-type']?.includes('json') && text ? JSON.parse(text) : undefined
    const seen = { method, url, headers, bytes, text, json }
    requests.push(seen)
    const body = await route(seen, response)
    if (body !== undefined && body !== response) reply(response, response.statusCode, body)
  }
  const server = createServer(
    (incoming, response) => void handle(incoming, response).catch(() => response.destroy()),
  )
  server.on('connection', (socket) => {
    connections++
    sockets.add(socket.on('close', () => sockets.delete(socket)))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const stop = async () => {
    server.closeAllConnections()
    await new Promise((resolve) => server.close(resolve))
  }
  onTestFinished(stop)
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    sockets,
    stop,
    lines: () => requests.map(({ method, url }) => `${method} ${url}`),
    connections: () => connections,
  }
}

export function reply(response: ServerResponse, status: number, body?: unknown, headers = {}) {
  response.writeHead(status, { 'content-type': 'application/json', ...headers })
  response.end(body === undefined ? undefined : JSON.stringify(body))
}

/** A promise that the test opens, to hold an answer back without sleeping. */
export function gate() {
  let open!: () => void
  const opened = new Promise<void>((resolve) => (open = resolve))
  return { open, opened }
}

/** What a call rejects with. */
export function failureOf(call: Promise<unknown>): Promise<any> {
  return call.then(
    (value) => Promise.reject(new Error(`expected a failure, but got ${String(value)}`)),
    (error: unknown) => error,
  )
}
