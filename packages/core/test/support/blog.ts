import { onTestFinished } from 'vitest'
import { z } from 'zod'
import {
  type AnyApi,
  type ClientOptions,
  createClient,
  defineApi,
  endpoint,
  entity,
  paginate,
  resource,
} from '../../src/index.ts'
import { type Route, serve } from './server.ts'

export const Post = entity({
  name: 'Post',
  fields: { id: z.number(), title: z.string().min(1), authorId: z.number(), createdAt: z.coerce.date() },
  naming: 'snake_case',
  readonly: ['id', 'createdAt'],
})

export const blog = defineApi({
  name: 'blog',
  resources: {
    posts: resource({
      path: '/posts',
      entity: Post,
      query: z.object({ q: z.string().optional(), authorId: z.number().optional() }),
      pagination: paginate.page({ page: '_page', size: '_limit', total: { header: 'x-total-count' } }),
      cache: { ttl: 60_000 },
      invalidates: ['/stats', '/users/{authorId}/posts'],
      actions: { publish: endpoint({ method: 'POST', path: '/posts/{id}/publish', response: Post }) },
    }),
  },
  endpoints: {
    stats: endpoint({ method: 'GET', path: '/stats', auth: false, cache: { ttl: 60_000 } }),
    me: endpoint({ method: 'GET', path: '/me', cache: { ttl: 60_000 } }),
  },
})

export const apiPost = (id = 7, title = 'Hello') => ({
  id,
  title,
  author_id: 1,
  created_at: '2026-01-02T03:04:05.000Z',
})

/** Answers each of the blog's paths with something that fits. */
export const blogRoute: Route = ({ url, method, json }) => {
  const id = /^\/posts\/(\d+)/.exec(url)?.[1]
  if (id || method === 'POST') return { ...apiPost(Number(id ?? 8)), ...json }
  return url.startsWith('/posts') ? [apiPost()] : { url }
}

export type Options<A extends AnyApi> = Partial<ClientOptions<A>>

/** A client that closes with the test. */
export function clientOf<A extends AnyApi>(api: A, baseUrl: string, options: Options<A> = {}) {
  const client = createClient(api, { baseUrl, ...options })
  onTestFinished(() => client.$close())
  return client
}

/** A server and a client of it. */
export async function connect<A extends AnyApi>(api: A, route: Route, options: Options<A> = {}) {
  const server = await serve(route)
  const client = clientOf(api, server.url, options)
  // Hooks run last to first, and the client would wait for calls that the server holds.
  onTestFinished(server.stop)
  return { server, client }
}
