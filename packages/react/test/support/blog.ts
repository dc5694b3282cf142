import { defineApi, endpoint, entity, resource } from '@restwright/core'
import { z } from 'zod'

export const Post = entity({
  name: 'Post',
  fields: { id: z.number(), title: z.string().min(1), createdAt: z.coerce.date() },
  readonly: ['id', 'createdAt'],
})

export const blog = defineApi({
  name: 'blog',
  resources: {
    posts: resource({
      path: '/posts',
      entity: Post,
      query: z.object({ q: z.string().optional() }),
      invalidates: ['/stats'],
      actions: { publish: endpoint({ method: 'POST', path: '/posts/{id}/publish', response: Post }) },
    }),
    userPosts: resource({ path: '/users/{userId}/posts', entity: Post, only: ['list'] }),
  },
  endpoints: {
    stats: endpoint({ method: 'GET', path: '/stats', response: z.object({ posts: z.number() }) }),
    ping: endpoint({ method: 'GET', path: '/ping' }),
  },
})
