import * as v from 'valibot'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import {
  type Client,
  createClient,
  defineApi,
  endpoint,
  entity,
  field,
  type Infer,
  type InferInput,
  list,
  optional,
  type Page,
  resource,
  type ResourceClient,
} from '../../src/index.ts'

const Tag = entity({ name: 'Tag', fields: { id: v.number(), label: v.string() }, readonly: ['id'] })
const euros = z.number().transform((cents) => ({ euros: cents / 100 }))
const Post = entity({
  name: 'Post',
  fields: {
    id: z.number(),
    title: z.string(),
    state: z.enum(['draft', 'live']).default('draft'),
    publishAt: z.coerce.date(),
    tags: list(Tag),
    mainTag: optional(Tag),
    price: field(euros, { encode: (price) => price.euros * 100 }),
  },
  readonly: ['id'],
  computed: { slug: (post) => post.title.toLowerCase() },
})
type Post = Infer<typeof Post>

const blog = defineApi({
  name: 'blog',
  resources: {
    posts: resource({
      path: '/posts',
      entity: Post,
      query: z.object({ q: z.string().optional() }),
      actions: { publish: endpoint({ method: 'POST', path: '/posts/{id}/publish', response: Post }) },
    }),
    tags: resource({ path: '/users/{userId}/tags', entity: Tag, only: ['list', 'get'] }),
  },
  endpoints: {
    stats: endpoint({ method: 'GET', path: '/stats', response: z.object({ posts: z.number() }) }),
    login: endpoint({ method: 'POST', path: '/login', body: z.object({ name: z.string() }) }),
  },
})
const client = createClient(blog, { baseUrl: '', overrides: { 'posts.list': {}, tags: {}, stats: {} } })

test('an entity reads and writes the right shapes', () => {
  expectTypeOf<Post>().toEqualTypeOf<{
    id: number
    title: string
    state: 'draft' | 'live'
    publishAt: Date
    tags: { id: number; label: string }[]
    mainTag?: { id: number; label: string } | undefined
    price: { euros: number }
    slug: string
  }>()
  expectTypeOf<InferInput<typeof Post>>().toEqualTypeOf<{
    title: string
    state?: 'draft' | 'live' | undefined
    publishAt: Date
    tags: { label: string }[]
    mainTag?: { label: string } | undefined
    price: { euros: number }
  }>()
})

test('a writable field that changes the type needs encode', () => {
  // @ts-expect-error no way back to the API's number
  entity({ name: 'A', fields: { price: euros } })
  // @ts-expect-error nor inside a list
  entity({ name: 'A', fields: { prices: list(euros) } })
  // @ts-expect-error a Date would go out as text, not as this number
  entity({ name: 'A', fields: { at: z.number().transform((seconds) => new Date(seconds * 1000)) } })
  // @ts-expect-error not a field
  entity({ name: 'A', fields: { id: z.number() }, readonly: ['di'] })
  const Fine = entity({
    name: 'A',
    fields: { price: euros, at: z.string().transform((text) => new Date(text)) },
    readonly: ['price'],
  })
  expectTypeOf<InferInput<typeof Fine>>().toEqualTypeOf<{ at: Date }>()
})

test('results follow the definition', async () => {
  expectTypeOf(client).toEqualTypeOf<Client<typeof blog>>()
  expectTypeOf(client.posts).toEqualTypeOf<ResourceClient<typeof blog.posts>>()
  expectTypeOf(await client.posts.get(7)).toEqualTypeOf<Post>()
  expectTypeOf(await client.posts.list({ query: { q: 'x' } })).toEqualTypeOf<Page<Post>>()
  expectTypeOf(await client.posts.publish({ params: { id: 7 } })).toEqualTypeOf<Post>()
  expectTypeOf(await client.$with({}).stats()).toEqualTypeOf<{ posts: number }>()
  expectTypeOf((await client.$send(blog.stats)).data).toEqualTypeOf<{ posts: number }>()
  expectTypeOf((await client.$send(blog.posts.get, { params: { id: 1 } })).data).toEqualTypeOf<Post>()
  expectTypeOf((await client.$send(blog.stats, { throwOnError: false })).data).toBeUnknown()
  expectTypeOf(await client.tags.get(1, { params: { userId: 1 } })).toEqualTypeOf<Infer<typeof Tag>>()
  expectTypeOf(client.tags).not.toHaveProperty('delete')
})

test('a wrong call does not compile', async () => {
  expectTypeOf<Parameters<typeof client.posts.get>[0]>().toEqualTypeOf<number>()
  // @ts-expect-error read-only
  await client.posts.update(7, { id: 8 })
  // @ts-expect-error required fields are missing
  await client.posts.create({ title: 'x' })
  // @ts-expect-error not in the query's schema
  await client.posts.list({ query: { other: 1 } })
  // @ts-expect-error the path needs params
  await client.posts.publish()
  // @ts-expect-error the resource's path needs params
  await client.tags.list()
  // @ts-expect-error the body is required
  await client.login({})
  // @ts-expect-error no such operation
  createClient(blog, { baseUrl: '', overrides: { 'tags.delete': {} } })
})

test('a streamed response has a body, and another may not', async () => {
  expectTypeOf((await client.$raw({ path: '/a', stream: true })).body).toExtend<ReadableStream<Uint8Array>>()
  expectTypeOf((await client.$raw({ path: '/a' })).body).toBeNullable()
})
