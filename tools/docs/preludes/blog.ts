// The API that fragments speak of, and what `./blog` is on a page that does not show its own.
import {
  belongsTo,
  defineApi,
  endpoint,
  entity,
  hasMany,
  hasOne,
  type Infer,
  paginate,
  resource,
} from '@restwright/core'
import * as z from 'zod'

export const Post = entity({
  name: 'Post',
  fields: {
    id: z.number(),
    title: z.string(),
    authorId: z.number(),
    published: z.boolean().default(false),
    createdAt: z.coerce.date(),
  },
  naming: 'snake_case',
  readonly: ['id', 'createdAt'],
})
export type Post = Infer<typeof Post>

export const User = entity({ name: 'User', fields: { id: z.number(), name: z.string() }, readonly: ['id'] })
export type User = Infer<typeof User>

const Comment = entity({
  name: 'Comment',
  fields: { id: z.number(), postId: z.number(), authorId: z.number() },
})
const Profile = entity({ name: 'Profile', fields: { id: z.number(), userId: z.number() } })

export const posts = resource({
  path: '/posts',
  entity: Post,
  query: z.object({ authorId: z.number().optional(), q: z.string().optional() }),
  pagination: paginate.page({ page: '_page', size: '_limit', total: { header: 'x-total-count' } }),
  actions: { publish: endpoint({ method: 'POST', path: '/posts/{id}/publish', response: Post }) },
})
export const users = resource({ path: '/users', entity: User })
export const comments = resource({ path: '/comments', entity: Comment })
export const profiles = resource({ path: '/profiles', entity: Profile })

export const blog = defineApi({
  name: 'blog',
  resources: { posts, users, comments, profiles },
  endpoints: {
    stats: endpoint({ method: 'GET', path: '/stats', response: z.object({ posts: z.number() }) }),
  },
  relations: {
    posts: { author: belongsTo('users', 'authorId'), comments: hasMany('comments', 'postId') },
    users: { posts: hasMany('posts', 'authorId'), profile: hasOne('profiles', 'userId') },
    comments: { author: belongsTo('users', 'authorId') },
  },
})

export const crm = defineApi({ name: 'crm', resources: { users } })
