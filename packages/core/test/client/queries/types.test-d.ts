import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import { createClient, defineApi, endpoint, entity, type Infer, resource } from '../../../src/index.ts'

const Post = entity({
  name: 'Post',
  fields: { id: z.number(), title: z.string(), at: z.coerce.date().nullable(), tags: z.array(z.string()) },
})
type Post = Infer<typeof Post>

const api = defineApi({
  name: 'blog',
  resources: {
    posts: resource({
      path: '/posts',
      entity: Post,
      scopes: { recent: { orderBy: '-at' }, from: (id: number) => ({ where: { id: { gte: id } } }) },
    }),
    nested: resource({ path: '/users/{userId}/posts', entity: Post }),
    shadowed: resource({
      path: '/posts',
      entity: Post,
      actions: { count: endpoint({ method: 'GET', path: '/count', response: z.string() }) },
    }),
    unlisted: resource({ path: '/posts', entity: Post, only: ['get'] }),
  },
})
const { posts, nested, shadowed, unlisted } = createClient(api, { baseUrl: 'https://blog.test' })

test('a query gives entities', () => {
  const query = posts
    .where({ at: null, title: { contains: 'a' } })
    .scope('recent')
    .scope('from', 1)
  expectTypeOf(query.all()).resolves.toEqualTypeOf<Post[]>()
  expectTypeOf(query.first()).resolves.toEqualTypeOf<Post | undefined>()
  expectTypeOf(query.chunk(2)).toEqualTypeOf<AsyncIterable<Post[]>>()
  // @ts-expect-error -- no such field
  posts.where({ body: 'a' })
  // @ts-expect-error -- not text
  posts.where({ id: { contains: '1' } })
  // @ts-expect-error -- the wrong type
  posts.where({ id: '1' })
  // @ts-expect-error -- not one plain value
  posts.orderBy('tags')
  // @ts-expect-error -- the scope takes a number
  posts.scope('from')
  // @ts-expect-error -- needs params
  void nested.where({ id: 1 }).all()
})

test('an action shadows a built-in method, and a resource without a list has no queries', () => {
  expectTypeOf(shadowed.count()).resolves.toEqualTypeOf<string>()
  expectTypeOf(unlisted).not.toHaveProperty('where')
})
