// The server and the page share this file, so it holds no URL and no secret.
import { defineApi, entity, type Infer, type InferInput, resource } from '@restwright/core'
import { z } from 'zod'

const Post = entity({
  name: 'Post',
  fields: {
    id: z.number(),
    title: z.string().regex(/\S/, 'Give the post a title.').max(120, 'Keep the title to 120 characters.'),
    content: z
      .string()
      .regex(/\S/, 'Write some content.')
      .max(10_000, 'Keep the content to 10,000 characters.'),
    createdAt: z.coerce.date(),
  },
  naming: 'snake_case',
  readonly: ['id', 'createdAt'],
})

export type Post = Infer<typeof Post>
export type PostValues = InferInput<typeof Post>

export const blog = defineApi({
  name: 'blog',
  resources: { posts: resource({ path: '/posts', entity: Post, cache: { ttl: 60_000 } }) },
})
