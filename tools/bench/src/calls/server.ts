import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { answerParent } from '../child.ts'
import { POSTS, TOKEN } from './posts.ts'

export interface ServerStatus {
  readonly url: string
  /** Successful answers so far. */
  readonly served: number
}

const encode = (value: unknown): Buffer => Buffer.from(JSON.stringify(value))
const bodies = new Map(POSTS.map((post) => [`/posts/${post.id}`, encode(post)])).set('/posts', encode(POSTS))
const authorization = `Bearer ${TOKEN}`
let served = 0

// A client's sockets must outlast the other clients' turns.
const server = createServer({ keepAliveTimeout: 600_000 }, (request, response) => {
  const body = bodies.get(request.url!)
  if (request.headers.authorization !== authorization) response.writeHead(401).end()
  else if (body === undefined) response.writeHead(404).end()
  else {
    served++
    response.writeHead(200, { 'content-type': 'application/json', 'content-length': body.length }).end(body)
  }
})
await once(server.listen(0, '127.0.0.1'), 'listening')

const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
answerParent((): ServerStatus => ({ url, served }))
