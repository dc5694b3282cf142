import { defineApi, endpoint, entity, field, paginate, resource } from '@restwright/core'
import { z } from 'zod'

export const Post = entity({
  name: 'Post',
  fields: {
    id: z.union([z.number(), z.string()]),
    title: z.string().min(1),
    authorId: z.number().optional(),
    createdAt: z.coerce.date(),
    views: z.coerce.bigint().optional(),
    price: field(
      z.number().transform((cents) => cents / 100),
      { encode: (euros) => Math.round(euros * 100) },
    ),
  },
  naming: 'snake_case',
  readonly: ['id', 'createdAt', 'views'],
})

const Count = z.object({ count: z.number() })
const pagination = paginate.page({ page: '_page', size: '_limit', total: { header: 'x-total-count' } })

export const blog = defineApi({
  name: 'blog',
  resources: {
    posts: resource({
      path: '/posts',
      entity: Post,
      query: z.object({
        q: z.string().optional(),
        authorId: z.number().optional(),
        tags: z.array(z.string()).optional(),
        since: z.date().optional(),
      }),
      pagination,
      invalidates: ['/stats'],
      actions: {
        publish: endpoint({ method: 'POST', path: '/posts/{id}/publish', response: Post }),
        ping: endpoint({ method: 'POST', path: '/posts/{id}/ping' }),
        featured: endpoint({ method: 'GET', path: '/posts/featured', response: Count }),
        secretStats: endpoint({ method: 'GET', path: '/posts/secret-stats', response: Post }),
        audit: endpoint({ method: 'GET', path: '/posts/{id}/audit', response: Post }),
      },
    }),
    drafts: resource({ path: '/drafts', entity: Post, pagination }),
  },
  endpoints: { stats: endpoint({ method: 'GET', path: '/stats', response: Count }) },
})

export const expose = {
  posts: ['list', 'get', 'create', 'update', 'delete', 'publish', 'ping', 'featured'],
  drafts: ['list'],
  stats: true,
} as const

export const rawPost = {
  id: 7,
  title: 'Hi',
  created_at: '2026-01-02T03:04:05.000Z',
  price: 250,
  note: 'private',
}
export const post = { id: 7, title: 'Hi', createdAt: new Date(rawPost.created_at), price: 2.5 }
