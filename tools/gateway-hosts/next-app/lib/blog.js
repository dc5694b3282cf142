import { dateTime, defineApi, endpoint, entity, resource } from '@restwright/core'
import * as z from 'zod'

const Post = entity({
  name: 'Post',
  fields: { id: z.number(), title: z.string(), createdAt: dateTime() },
  naming: 'snake_case',
  readonly: ['id', 'createdAt'],
})

export const blog = defineApi({
  name: 'blog',
  resources: { posts: resource({ path: '/posts', entity: Post }) },
  endpoints: {
    upload: endpoint({ method: 'PUT', path: '/file', bodyFormat: 'binary' }),
    file: endpoint({ method: 'GET', path: '/file', responseFormat: 'binary' }),
  },
})
