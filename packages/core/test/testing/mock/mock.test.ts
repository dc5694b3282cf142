import { expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import {
  apiKey,
  bearer,
  ConnectionError,
  defineApi,
  DefinitionError,
  entity,
  field,
  list,
  NotFoundError,
  paginate,
  resource,
  TimeoutError,
} from '../../../src/index.ts'
import { clientCredentials } from '../../../src/oauth.ts'
import { createMock, MockAssertionError, trace, UnmatchedRequestError } from '../../../src/testing.ts'
import { apiPost, blog, clientOf } from '../../support/blog.ts'
import { failureOf } from '../../support/server.ts'

const BASE = 'https://api.example/v1'
const post = { id: 7, title: 'Hello', authorId: 1, createdAt: new Date('2026-01-02T03:04:05Z') }

function setUp(options = {}, api: any = blog) {
  const mock = createMock()
  const client: any = clientOf(api, BASE, {
    transport: mock,
    overrides: api === blog ? { posts: { cache: false } } : {},
    retry: { backoff: () => 0 },
    ...options,
  })
  return { mock, client }
}

test('the most specific route wins, whatever the order, and the later among equals', async () => {
  const ladder = [
    '*',
    '/posts/*',
    'GET /posts/*',
    '/posts/{id}',
    blog.posts.get,
    '/posts/7',
    `${BASE}/posts/7`,
    () => true,
  ]
  for (let top = 0; top < ladder.length; top++) {
    const { mock, client } = setUp()
    mock.on(ladder[top]).respond({ body: apiPost(7, 'earlier') })
    for (let step = top; step >= 0; step--)
      mock.on(ladder[step]).respond({ body: apiPost(7, `step ${step}`) })
    expect((await client.posts.get(7)).title).toBe(`step ${top}`)
  }
})

test('a query in a pattern must be among what was sent', async () => {
  const { mock, client } = setUp()
  mock.on('GET /posts?q=a b*').reply([apiPost(1)])
  mock.on('GET /posts').reply([])
  expect((await client.posts.list({ query: { q: 'a bc', authorId: 1 } })).items).toHaveLength(1)
  expect((await client.posts.list({ query: { q: 'z' } })).items).toEqual([])
})

const Tag = entity({ name: 'Tag', fields: { tagName: z.string() }, naming: 'snake_case' })
const Item = entity({
  name: 'Item',
  fields: {
    id: z.bigint(),
    tags: list(Tag),
    city: z.string(),
    price: field(
      z.number().transform((cents) => cents / 100),
      { encode: (euros) => euros * 100 },
    ),
  },
  keys: { city: 'address.city' },
  readonly: ['id'],
})
const item = (n) => ({ id: 2n ** 60n + BigInt(n), tags: [{ tagName: 'a' }], city: 'Oslo', price: 2.5 })

test.each([
  ['page', paginate.page({ total: 'meta.total' }), { total: 2 }],
  ['offset', paginate.offset({ total: { header: 'X-Total' } }), { total: 2 }],
  ['cursor', paginate.cursor({ next: 'meta.next', hasMore: 'more' }), { next: 'c2' }],
  ['link', paginate.link(), { next: '?page=2' }],
])(
  'a typed reply comes back as given, through names, envelopes and %s pages',
  async (_style, pagination, facts) => {
    const api = defineApi({
      name: 'shop',
      unwrap: 'data',
      resources: { items: resource({ path: '/items', entity: Item, pagination }) },
    })
    const { mock, client } = setUp({}, api)
    mock.on(api.items.get).reply(item(1))
    mock
      .on(api.items.list)
      .reply({ items: [item(1)], ...facts })
      .reply({ items: [item(2)] })
    expect(await client.items.get(1)).toEqual(item(1))
    expect(await client.items.all()).toEqual([item(1), item(2)])
  },
)

test('a typed reply that its schema would change is refused', async () => {
  const Odd = entity({ name: 'Odd', fields: { id: z.number().transform((n) => n / 100) }, readonly: ['id'] })
  const api = defineApi({ name: 'odd', resources: { odds: resource({ path: '/odds', entity: Odd }) } })
  const { mock, client } = setUp({}, api)
  mock.on(api.odds.get).reply({ id: 5 })
  await expect(client.odds.get(5)).rejects.toThrow(/"id": would be changed/)
})

test('a sequence runs through the real retries, and its last answer repeats', async () => {
  const { mock, client } = setUp()
  mock
    .on(blog.posts.get)
    .connectionError()
    .timeout()
    .reply(({ params }) => ({ ...post, id: Number(params.id) }))
    .reply({ error: 'gone' }, { status: 404 })
  expect(await client.posts.get(9)).toEqual({ ...post, id: 9 })
  await expect(client.posts.get(9)).rejects.toThrow(NotFoundError)
  await expect(client.posts.get(9)).rejects.toThrow(NotFoundError)
  mock.assertSentCount(5, blog.posts.get)
})

test("failures have their types, and a fault in the test's own function is not retried", async () => {
  const { mock, client } = setUp()
  mock.on('/posts/1').timeout()
  mock.on('/posts/2').connectionError()
  mock.on('/posts/3').reply(() => JSON.parse('{'))
  await expect(client.posts.get(1)).rejects.toThrow(TimeoutError)
  await expect(client.posts.get(2)).rejects.toThrow(ConnectionError)
  expect((await failureOf(client.posts.get(3))).cause).toBeInstanceOf(SyntaxError)
  mock.assertSentCount(1, '/posts/3')
})

test('a delay follows a fake clock, and an abort clears it', async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const { mock, client } = setUp()
  mock.on(blog.posts.get).reply(post, { delay: 5000 })
  const done = vi.fn()
  const controller = new AbortController()
  const aborted = failureOf(client.posts.get(7, { signal: controller.signal }))
  const call = client.posts.get(7).then(done)
  await vi.advanceTimersByTimeAsync(4999)
  const timers = vi.getTimerCount()
  controller.abort()
  expect((await aborted).name).toBe('AbortError')
  expect([done.mock.calls.length, vi.getTimerCount()]).toEqual([0, timers / 2])
  await vi.advanceTimersByTimeAsync(1)
  await call
  expect(done).toHaveBeenCalledWith(post)
})

test('an unmatched request is not retried or hidden by stale data, and lists the nearest routes', async () => {
  const { mock, client } = setUp({
    auth: apiKey({ query: 'k', value: 'one' }),
    cache: { ttl: 1, staleIfError: 60_000 },
    overrides: { posts: { cache: { ttl: 1 } } },
  })
  mock.on(blog.posts.get).reply(post)
  await client.posts.get(7)
  mock.reset()
  vi.setSystemTime(Date.now() + 1000)
  onTestFinished(() => void vi.useRealTimers())
  for (const pattern of ['DELETE /users', 'GET /post/7', 'PUT /x', 'POST /y']) mock.on(pattern).reply()
  const error = await failureOf(client.posts.get(7))
  expect(error).toBeInstanceOf(UnmatchedRequestError)
  expect(error.nearest[0]).toBe('GET /post/7')
  expect(error.message + error.url).not.toContain('k=one')
  mock.assertSentCount(1)
})

test('OAuth token requests go through the mock, and an unmatched one says so', async () => {
  const tokens = clientCredentials({
    tokenUrl: 'https://id.example/token',
    clientId: 'app',
    clientSecret: 'the-s3cret',
  })
  const { mock, client } = setUp({ auth: bearer(tokens) })
  const error = await failureOf(client.posts.get(7))
  expect(error.message).toContain('no mock matches POST https://id.example/token')
  expect(error.cause).toBeInstanceOf(UnmatchedRequestError)
  mock.on('POST https://id.example/token').reply({ access_token: 'abc', token_type: 'bearer' })
  mock.on(blog.posts.get).reply(post)
  await client.posts.get(7)
  expect(mock.calls.at(-1).headers.authorization).toBe('Bearer abc')
})

test('calls have decoded bodies, and a failed assertion shows them without credentials', async () => {
  const { mock, client } = setUp({ auth: apiKey({ query: 'k', value: 'very-private' }) })
  mock.assertNothingSent()
  mock.on('POST *').reply(apiPost())
  await client.posts.create({ title: 'Hi', authorId: 1 })
  await client.$raw({
    method: 'POST',
    path: '/up',
    bodyFormat: 'multipart',
    body: { password: 'hunter2', file: new File(['é'], 'a.txt') },
  })
  expect(mock.calls[0]).toMatchObject({ path: '/posts', body: { title: 'Hi', author_id: 1 } })
  expect(mock.calls[1].body).toMatchObject({
    password: 'hunter2',
    file: { filename: 'a.txt', bytes: Uint8Array.of(0xc3, 0xa9) },
  })
  mock.assertSent(blog.posts.create, ({ body }: any) => body.title === 'Hi')
  mock.assertNotSent('GET *')
  for (const assertion of [
    () => mock.assertSent('GET *'),
    () => mock.assertNotSent('/up'),
    () => mock.assertSentCount(1),
    () => mock.assertNothingSent(),
  ]) {
    const error = await failureOf(Promise.resolve().then(assertion))
    expect(error).toBeInstanceOf(MockAssertionError)
    expect(error.message).toContain('/posts?k=REDACTED {"title":"Hi","author_id":1}')
    expect(error.message).not.toMatch(/very-private|hunter2/)
  }
})

test('a mistaken route is refused at once', () => {
  const mock = createMock()
  expect(() => mock.on('posts')).toThrow(DefinitionError)
  expect(() => mock.on(blog.posts as any)).toThrow(DefinitionError)
  expect(() => mock.on('*').reply({}, 404 as any)).toThrow(DefinitionError)
})

test("a trace holds each attempt, redacted, and outlives a client's close", async () => {
  const mock = createMock()
  mock
    .on('*')
    .connectionError()
    .reply({ ...apiPost(), echo: 'very-private' })
  const transport = trace(mock)
  await clientOf(blog, BASE, { transport }).$close()
  const { client } = setUp({ transport, auth: apiKey({ header: 'x-k', value: 'very-private' }) })
  await client.posts.get(7)
  expect(transport.entries).toMatchObject([
    { request: { path: '/posts/7' }, error: expect.any(ConnectionError), duration: expect.any(Number) },
    { response: { status: 200, body: { id: 7 } }, duration: expect.any(Number) },
  ])
  expect(JSON.stringify(transport.entries)).not.toContain('very-private')
  expect(mock.calls[1].headers['x-k']).toBe('very-private')
})
