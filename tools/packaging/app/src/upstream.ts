import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { json } from 'node:stream/consumers'

/** An API with one post, which notes every request. */
export async function startUpstream() {
  const post = { id: 1, title: 'First', author_id: 1, price: 500 }
  const requests: string[] = []
  const server = createServer((request, response) => void answer(request, response))

  async function answer(request: IncomingMessage, response: ServerResponse) {
    requests.push(`${request.method} ${request.url}`)
    if (request.method === 'PATCH') Object.assign(post, await json(request))
    response.writeHead(request.headers.authorization === 'Bearer secret' ? 200 : 401, {
      'content-type': 'application/json',
    })
    response.end(JSON.stringify(post))
  }

  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { post, requests, server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}` }
}
