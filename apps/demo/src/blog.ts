// The page gets this file's types and routes alone. After a change, run `pnpm run routes`.
import {
  belongsTo,
  defineApi,
  entity,
  type Infer,
  jsonServerDialect,
  paginate,
  resource,
} from '@restwright/core'
import * as z from 'zod'

const text = (whenBlank: string, limit: number): z.ZodString =>
  z
    .string()
    .regex(/\S/, whenBlank)
    .max(limit, `Keep it to ${limit.toLocaleString('en')} characters.`)

const Author = entity({ name: 'Author', fields: { id: z.number(), name: z.string() } })

const Post = entity({
  name: 'Post',
  fields: {
    id: z.number(),
    title: text('Give the post a title.', 120),
    content: text('Write some content.', 10_000),
    authorId: z.number().positive('Choose an author.'),
    starred: z.boolean().default(false),
    createdAt: z.coerce.date(),
  },
  naming: 'snake_case',
  readonly: ['id', 'createdAt'],
})

const Comment = entity({
  name: 'Comment',
  fields: {
    id: z.number(),
    text: text('Write a comment first.', 500),
    authorId: z.number(),
    createdAt: z.coerce.date(),
  },
  naming: 'snake_case',
  // The API signs a comment with the account that the token stands for.
  readonly: ['id', 'authorId', 'createdAt'],
})

export type Author = Infer<typeof Author>
export type Post = Infer<typeof Post>
export type Comment = Infer<typeof Comment>

export const blog = defineApi({
  name: 'blog',
  dialect: jsonServerDialect(),
  cache: { ttl: 60_000 },
  resources: {
    posts: resource({
      path: '/posts',
      entity: Post,
      query: z.object({ q: z.string().optional() }),
      pagination: paginate.page({
        page: '_page',
        size: '_limit',
        total: { header: 'x-total-count' },
        defaultSize: 10,
      }),
    }),
    comments: resource({ path: '/posts/{postId}/comments', entity: Comment, only: ['list', 'create'] }),
    authors: resource({ path: '/authors', entity: Author, only: ['list', 'get'] }),
  },
  relations: {
    posts: { author: belongsTo('authors', 'authorId') },
    comments: { author: belongsTo('authors', 'authorId') },
  },
})
