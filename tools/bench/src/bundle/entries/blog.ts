import { defineApi, endpoint, entity, paginate, resource } from '@restwright/core'
import * as z from 'zod'

const Post = entity({
  name: 'Post',
  fields: {
    id: z.number(),
    title: z.string(),
    content: z.string(),
    authorId: z.number(),
    createdAt: z.coerce.date(),
  },
  naming: 'snake_case',
  readonly: ['id', 'createdAt'],
})

export const blog = defineApi({
  name: 'blog',
  resources: {
    posts: resource({
      path: '/posts',
      entity: Post,
      pagination: paginate.page({ page: '_page', size: '_limit', total: { header: 'x-total-count' } }),
    }),
  },
  endpoints: {
    stats: endpoint({ method: 'GET', path: '/stats', response: z.object({ posts: z.number() }) }),
  },
})
