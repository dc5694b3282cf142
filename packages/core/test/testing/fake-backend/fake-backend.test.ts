import { expect, test, vi } from 'vitest'
import { z } from 'zod'
import {
  belongsTo,
  defineApi,
  endpoint,
  entity,
  field,
  list,
  NotFoundError,
  resource,
} from '../../../src/index.ts'
import { fakeBackend, type FakeBackendOptions } from '../../../src/testing/fake-backend/fake-backend.ts'
import { createMock } from '../../../src/testing/mock/create-mock.ts'
import { clientOf } from '../../support/blog.ts'

const Tag = entity({
  name: 'Tag',
  fields: { id: z.number(), tagName: z.string() },
  naming: 'snake_case',
  readonly: ['id'],
})
const User = entity({
  name: 'User',
  fields: { id: z.number(), age: z.number(), password: z.string().min(3) },
  readonly: ['id'],
  writeOnly: ['password'],
})
const Post = entity({
  name: 'Post',
  fields: {
    id: z.number(),
    title: z.string().min(1),
    authorId: z.number(),
    price: field(
      z.number().transform((cents) => cents / 100),
      { encode: (euros) => Math.round(euros * 100) },
    ),
    tags: list(Tag),
    status: z.enum(['draft', 'live']),
    createdAt: z.coerce.date(),
  },
  naming: 'snake_case',
  keys: { title: 'head.text' },
  readonly: ['id', 'status', 'createdAt'],
})
const api = defineApi({
  name: 'blog',
  resources: {
    posts: resource({
      path: '/posts',
      entity: Post,
      unwrap: 'data',
      wrap: 'post',
      routes: { update: { method: 'POST', path: '/posts/{id}/edit' } },
      actions: { publish: endpoint({ method: 'POST', path: '/posts/{id}/publish', response: Post }) },
    }),
    userPosts: resource({ path: '/users/{userId}/posts', entity: Post }),
    users: resource({ path: '/users', entity: User, only: ['get', 'create'], bodyFormat: 'form' }),
    tags: resource({ path: '/sites/{site}/tags', entity: Tag }),
  },
  endpoints: {
    login: endpoint({ method: 'POST', path: '/login', body: z.object({ password: z.string() }) }),
  },
  relations: { posts: { author: belongsTo('users', 'authorId') } },
})
const values = { title: 'One', authorId: 1, price: 1.5, tags: [{ tagName: 'a' }] }
const users = [{ age: 30, password: 'secret' }, { age: 40 }]

function setUp(options: FakeBackendOptions<typeof api> = {}) {
  const backend = fakeBackend(api, { users, posts: [{ ...values, createdAt: new Date(0) }] }, options)
  const send = vi.spyOn(backend, 'send')
  return { backend, send, client: clientOf(api, 'http://blog.test/api', { transport: backend }) }
}

test('it speaks the wire form of the API', async () => {
  const { client } = setUp()
  await client.posts.update(1, { price: 2.25 })
  expect((await client.$raw({ path: '/posts/1' })).json()).toEqual({
    data: {
      id: 1,
      head: { text: 'One' },
      author_id: 1,
      price: 225,
      tags: [{ id: 1, tag_name: 'a' }],
      status: 'draft',
      created_at: '1970-01-01T00:00:00.000Z',
    },
  })
})

test('a new item gets its read-only fields, and never the id of a deleted one', async () => {
  const { client } = setUp()
  const start = Date.now()
  await client.posts.delete(1)
  const post = await client.posts.create(values)
  expect(post).toMatchObject({ id: 2, status: 'draft', tags: [{ id: 2 }] })
  expect(post.createdAt.getTime()).toBeGreaterThanOrEqual(start)
})

test.each([
  [z.string(), '1'],
  [z.uuid(), '00000000-0000-4000-8000-000000000001'],
  [z.coerce.bigint(), 1n],
  [z.bigint(), 2n ** 53n + 1n],
])('an id fits its schema (%#)', async (key, expected) => {
  const Thing = entity({ name: 'Thing', id: 'key', fields: { key, name: z.string() }, readonly: ['key'] })
  const things = defineApi({
    name: 'things',
    resources: { things: resource({ path: '/things', entity: Thing }) },
  })
  const client = clientOf(things, 'http://things.test', { transport: fakeBackend(things) })
  await client.things.create({ name: 'a' })
  expect(await client.things.get(expected)).toEqual({ key: expected, name: 'a' })
})

test('a form is read by the schemas, and a write-only field is kept but never returned', async () => {
  const { client, backend } = setUp()
  const response = await client.$send(api.users.create, { body: { age: 7, password: '007' } })
  expect(response.json()).toEqual({ id: 3, age: 7 })
  expect(backend.data.users.get(3).password).toBe('007')
})

test('a bad seed is refused at once, by the name of its item', () => {
  expect(() => fakeBackend(api, { posts: [values, { ...values, title: '' }] })).toThrow(
    /seed\.posts\[1\].*"title"/,
  )
  expect(() =>
    fakeBackend(api, {
      users: [
        { id: 1, age: 1 },
        { id: 1, age: 2 },
      ],
    }),
  ).toThrow(/users\[1\].*id 1 is taken/)
  expect(() => fakeBackend(api, { users: [{ age: 1, agee: 2 } as never] })).toThrow(/users\[0\].*agee/)
  expect(() => fakeBackend(api, { tags: [{ tagName: 'a' }] })).toThrow('$params: { site }')
  expect(() => fakeBackend(api, { post: [] } as never)).toThrow('"post"')
})

test('the state is a copy, and a reset brings back the seed', async () => {
  const { client, backend } = setUp()
  const seeded = backend.data.posts.all()
  backend.data.posts.get(1).tags.pop()
  expect(backend.data.posts.all()).toEqual(seeded)
  await client.posts.update(1, { title: 'Two' })
  await client.posts.create(values)
  backend.reset()
  expect(await client.posts.all()).toEqual(seeded)
  expect((await client.posts.create(values)).id).toBe(2)
  backend.reset({})
  expect(await client.posts.all()).toEqual([])
})

test('a nested path shows only the items of its parent', async () => {
  const { client, backend } = setUp()
  await client.userPosts.create(values, { params: { userId: 2 } })
  expect(backend.data.posts.get(2).authorId).toBe(2)
  await expect(client.userPosts.get(2, { params: { userId: 1 } })).rejects.toThrow(NotFoundError)
  const tag = await client.tags.create({ tagName: 'a' }, { params: { site: 'a/b' } })
  expect(await client.tags.all({ params: { site: 'a/b' } })).toEqual([tag])
  expect(await client.tags.all({ params: { site: 'c' } })).toEqual([])
})

test('a 422 names the fields of the entity, and nothing is written', async () => {
  const { client, backend } = setUp({
    resources: {
      posts: {
        validate: (post, { others }) => ({
          title: others.some(({ title }) => title === post.title) ? 'is taken' : undefined,
        }),
      },
    },
  })
  await expect(client.posts.create({ ...values, authorId: 9 })).rejects.toMatchObject({
    status: 422,
    fieldErrors: { title: ['is taken'], authorId: ['does not exist'] },
  })
  await expect(
    client.$raw({ method: 'POST', path: '/posts/1/edit', body: { post: { author_id: 'x' } } }),
  ).rejects.toMatchObject({ status: 422 })
  expect(backend.data.posts.all()).toMatchObject([values])
  const both = await Promise.allSettled([1, 2].map(() => client.posts.create({ ...values, title: 'Race' })))
  expect(both.map(({ status }) => status)).toEqual(['fulfilled', 'rejected'])
})

test('a write with an old ETag is a 412', async () => {
  const { client, backend } = setUp()
  const ifMatch = (await client.$raw({ path: '/posts/1' })).headers.etag
  backend.data.posts.update(1, { title: 'Theirs' })
  await expect(client.posts.update(1, { title: 'Mine' }, { ifMatch })).rejects.toMatchObject({ status: 412 })
})

test('handlers answer actions and endpoints from the state', async () => {
  const { client } = setUp({
    handlers: {
      'posts.publish': ({ data, params }) => data.posts.update(params.id, { status: 'live' }),
      login: ({ data, body, fail }) =>
        data.users.all().find(({ password }) => password === body.password)?.id ?? fail(401),
    },
  })
  expect(await client.posts.publish({ params: { id: 1 } })).toMatchObject({ status: 'live', price: 1.5 })
  await expect(client.posts.publish({ params: { id: 9 } })).rejects.toThrow(NotFoundError)
  expect(await client.login({ body: { password: 'secret' } })).toBe(1)
  await expect(client.login({ body: { password: 'x' } })).rejects.toMatchObject({ status: 401 })
})

test('what it cannot answer is a clear error that is not retried', async () => {
  const { client, send } = setUp({ handlers: { 'posts.get': () => JSON.parse('{') } })
  await expect(client.login({ body: { password: 'x' }, idempotencyKey: true })).rejects.toThrow(
    'add it to "handlers"',
  )
  await expect(client.$raw({ path: '/users' })).rejects.toThrow('has no route')
  await expect(client.posts.get(1)).rejects.toThrow('threw SyntaxError')
  expect(send).toHaveBeenCalledTimes(3)
})

test('a fallback gets what it cannot answer', async () => {
  const { client } = setUp({ fallback: { send: async () => ({ status: 202 }) } })
  expect((await client.$raw({ path: '/elsewhere' })).status).toBe(202)
})

test('a mock overrides one route, and sees every request', async () => {
  const mock = createMock()
  mock.on('GET /posts/1').reply({}, { status: 403 })
  const { client } = setUp({ mock })
  await expect(client.posts.get(1)).rejects.toMatchObject({ status: 403 })
  expect(await client.posts.update(1, { title: 'Two' })).toMatchObject({ title: 'Two' })
  mock.assertSentCount(2)
})
