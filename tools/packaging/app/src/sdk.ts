// Nothing here has a type annotation, so the compiler must be able to name every type that it infers.
import {
  bearer,
  belongsTo,
  createClient,
  createGatewayClient,
  defineApi,
  endpoint,
  entity,
  field,
  hasMany,
  list,
  nullable,
  optional,
  paginate,
  resource,
} from '@restwright/core'
import * as z from 'zod'

export const Tag = entity({ name: 'Tag', fields: { id: z.number(), label: z.string() } })
export const User = entity({ name: 'User', fields: { id: z.number(), tags: list(Tag), main: nullable(Tag) } })

export const Post = entity({
  name: 'Post',
  fields: {
    id: z.number(),
    title: z.string(),
    authorId: z.number(),
    tag: optional(Tag),
    price: field(
      z.number().transform((cents) => cents / 100),
      { encode: (euros) => euros * 100 },
    ),
  },
  naming: 'snake_case',
  readonly: ['id'],
  computed: { slug: (post) => post.title.toLowerCase() },
})

export const posts = resource({
  path: '/posts',
  entity: Post,
  query: z.object({ q: z.string().optional() }),
  pagination: paginate.page({ page: 'page', size: 'size' }),
  cache: { ttl: 600_000 },
  actions: { publish: endpoint({ method: 'POST', path: '/posts/{id}/publish', response: Post }) },
})

export const blog = defineApi({
  name: 'blog',
  resources: { posts, users: resource({ path: '/users', entity: User, only: ['list', 'get'] }) },
  endpoints: {
    stats: endpoint({ method: 'GET', path: '/stats', response: z.object({ posts: z.number() }) }),
  },
  relations: {
    posts: { author: belongsTo('users', 'authorId') },
    users: { posts: hasMany('posts', 'authorId') },
  },
})

export const connect = (baseUrl: string, token: string) =>
  createClient(blog, { baseUrl, auth: bearer(token) })
export const connectToGateway = (url: string) => createGatewayClient(blog, { url })

type Blog = ReturnType<typeof connect>
export const postsOf = (client: Blog) => client.posts
export const readPost = (client: Blog) => client.posts.get(1, { include: ['author'] })
export const listPosts = (client: Blog) => client.posts.list()
export const findPosts = (client: Blog) => client.posts.where({ authorId: 1 })
export const newPost = (client: Blog) => client.posts.draft({ title: 'New' })
export const sendStats = (client: Blog) => client.$send(blog.stats)
