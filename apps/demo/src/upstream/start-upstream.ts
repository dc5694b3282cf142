// Stands in for someone else's API. It knows nothing of Restwright.
import type { RequestHandler } from 'express'
import jsonServer from 'json-server'
import { listen } from './listen.ts'
import { checkPost, requirePost, requireToken, signComment, stampCreation } from './rules.ts'
import { seed } from './seed.ts'
import { type Issuer, type IssuerOptions, startIssuer } from './start-issuer.ts'

export interface UpstreamOptions extends IssuerOptions {
  /** Hears each request, as in `GET /posts/1`. */
  onRequest?: (line: string) => void
}

export interface Upstream {
  readonly url: string
  readonly issuer: Issuer
  stop(): Promise<void>
}

/** Starts json-server, with its data in memory, and the issuer of its tokens. `trouble` may delay or fail a request. */
export async function startUpstream(trouble: RequestHandler, options: UpstreamOptions): Promise<Upstream> {
  const issuer = await startIssuer(options)
  const data = seed()
  const app = jsonServer.create()
  app.use((request, _response, next) => {
    options.onRequest?.(`${request.method} ${request.url}`)
    next()
  })
  app.use(requireToken(issuer), jsonServer.bodyParser, trouble)
  app.post('/posts', checkPost(data), stampCreation)
  app.patch('/posts/:id', checkPost(data))
  app.post('/posts/:id/comments', requirePost(data), signComment, stampCreation)
  app.use(jsonServer.router(data, { foreignKeySuffix: '_id' }))

  const { server, url, stop } = await listen()
  server.on('request', app)
  return { url, issuer, stop: () => stop().then(() => issuer.stop()) }
}
