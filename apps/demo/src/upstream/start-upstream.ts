// Stands in for someone else's API. It knows nothing of Restwright.
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { RequestHandler } from 'express'
import jsonServer from 'json-server'
import { seedPosts, type StoredPost } from './seed.ts'

export interface UpstreamOptions {
  /** Hears each request, as in `GET /posts/1`. */
  onRequest?: (line: string) => void
}

export interface Upstream {
  readonly url: string
  readonly token: string
  stop(): Promise<void>
}

/** Starts json-server on a free loopback port, with its data in memory. */
export async function startUpstream({ onRequest }: UpstreamOptions = {}): Promise<Upstream> {
  const token = randomUUID()
  const router = jsonServer.router({ posts: seedPosts() })
  const app = jsonServer.create()
  app.use((request, _response, next) => {
    onRequest?.(`${request.method} ${request.url}`)
    next()
  })
  app.use(requireToken(token), jsonServer.bodyParser)
  const uniqueTitle = requireUniqueTitle(() => router.db.getState().posts)
  app.post('/posts', uniqueTitle, stampCreation)
  app.patch('/posts/:id', uniqueTitle)
  app.use(router)

  const server = createServer(app).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    token,
    async stop() {
      server.close().closeAllConnections()
      await once(server, 'close')
    },
  }
}

function requireToken(token: string): RequestHandler {
  return (request, response, next) => {
    if (request.headers.authorization === `Bearer ${token}`) next()
    else
      response.status(401).set('www-authenticate', 'Bearer').json({ message: 'A valid token is required.' })
  }
}

/** A rule that only the API can check, so that the form also gets field errors from upstream. */
function requireUniqueTitle(posts: () => StoredPost[]): RequestHandler {
  return (request, response, next) => {
    const isTaken = posts().some(
      (post) => post.title === request.body.title && post.id !== Number(request.params.id),
    )
    if (isTaken) response.status(422).json({ errors: { title: ['Another post has this title.'] } })
    else next()
  }
}

const stampCreation: RequestHandler = (request, _response, next) => {
  request.body.created_at = new Date().toISOString()
  next()
}
