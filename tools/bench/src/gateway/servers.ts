import { createServer, type Server } from 'node:http'
import { request } from 'undici'
import { z } from 'zod'
import { HEADERS, POSTS, TOKEN, TTL } from '../calls/posts.ts'

const expose = { posts: ['get'] } as const

async function getPost(api: string, id: string | number): Promise<unknown> {
  const { statusCode, body } = await request(`${api}/posts/${id}`, { headers: HEADERS })
  if (statusCode !== 200) throw new Error(`The API answered ${statusCode}.`)
  return body.json()
}

const nest = () => import('./nest-servers.ts')
const blog = async () => (await import('../calls/blog.ts')).blog

/** Each answers with one post of the API, and loads only what it needs. */
export const servers = {
  'Nest gateway': async (baseUrl) => (await nest()).nestGateway(await blog(), { baseUrl }, { expose }),
  'Nest controller, undici': async (api) => (await nest()).nestController((id) => getPost(api, id)),
  async 'Nest controller, axios'(baseURL) {
    const client = (await import('axios')).default.create({ baseURL, headers: HEADERS, proxy: false })
    return (await nest()).nestController(async (id) => (await client.get<unknown>(`/posts/${id}`)).data)
  },
  'Nest gateway, cache hit': async (baseUrl) =>
    (await nest()).nestGateway(await blog(), { baseUrl, cache: { ttl: TTL } }, { expose }),
  'Nest gateway, cache hit with reuse': async (baseUrl) =>
    (await nest()).nestGateway(await blog(), { baseUrl, cache: { ttl: TTL } }, { expose, reuse: true }),
  'Nest controller, constant': async () => (await nest()).nestController((id) => POSTS[Number(id) - 1]),
  async 'Node handler'(baseUrl) {
    const { bearer, createClient } = await import('@restwright/core')
    const { createNodeGatewayHandler } = await import('@restwright/core/gateway')
    const client = createClient(await blog(), { baseUrl, auth: bearer(TOKEN) })
    return createServer(createNodeGatewayHandler(client, { basePath: '/api', expose }))
  },
  'node:http, undici': async (api) =>
    createServer(({ url }, response) => {
      void getPost(api, url!.slice('/api/posts/'.length)).then((post) => {
        response.setHeader('content-type', 'application/json').end(JSON.stringify(post))
      })
    }),
  async 'tRPC, undici'(api) {
    const { router, procedure } = (await import('@trpc/server')).initTRPC.create()
    const { createHTTPServer } = await import('@trpc/server/adapters/standalone')
    return createHTTPServer({
      router: router({ post: procedure.input(z.number()).query(({ input }) => getPost(api, input)) }),
    })
  },
} satisfies Record<string, (api: string) => Promise<Server>>

export type ServerName = keyof typeof servers
