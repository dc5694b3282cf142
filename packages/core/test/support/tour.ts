import {
  belongsTo,
  defineApi,
  endpoint,
  entity,
  field,
  hasMany,
  type Infer,
  list,
  paginate,
  resource,
} from '../../src/index.ts'
import { z } from 'zod'

const Tag = entity({ name: 'Tag', fields: { tagName: z.string() }, naming: 'snake_case' })
const User = entity({ name: 'User', fields: { id: z.number(), name: z.string() } })
const Stats = z.object({ posts: z.number() })
const slugify = (title: string): string => title.toLowerCase().replaceAll(' ', '-')

const Post = entity({
  name: 'Post',
  fields: {
    id: z.number(),
    title: z.string().min(1),
    content: z.string(),
    authorId: z.number(),
    createdAt: z.coerce.date(),
    tags: list(Tag), // also optional(Tag), nullable(Tag)
    price: field(
      z.number().transform((cents) => cents / 100),
      { encode: (euros) => Math.round(euros * 100) },
    ),
  },
  naming: 'snake_case', // the API's spelling; default: as written
  keys: { content: 'html_content' }, // exceptions; a dotted key reads and writes a nested value
  readonly: ['id', 'createdAt'], // never sent, and absent from the input types
  computed: { slug: (post) => slugify(post.title) },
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
    users: resource({ path: '/users', entity: User, only: ['list', 'get'] }),
  },
  endpoints: { stats: endpoint({ method: 'GET', path: '/stats', response: Stats, auth: false }) },
  relations: {
    posts: { author: belongsTo('users', 'authorId') },
    users: { posts: hasMany('posts', 'authorId') },
  },
})

export type Post = Infer<typeof Post>
