import fc from 'fast-check'
import { Keyv } from 'keyv'
import { describe, expect, it, vi } from 'vitest'
import { bearer, defineApi, endpoint, InputError, resource } from '../../src/index.ts'
import { covers, pathSegments } from '../../src/paths/targets.ts'
import { apiPost, blog, blogRoute, clientOf, connect, Post } from '../support/blog.ts'
import { reply, serve } from '../support/server.ts'

const PATHS = [
  '/posts',
  '/posts?page=2',
  '/posts/7',
  '/posts/7/comments',
  '/posts/8',
  '/posts-archive',
  '/stats',
  '/users/1/posts',
  '/users/2/posts',
]
const LISTS = ['/posts', '/posts?page=2']
const ITEM_WRITE = [...LISTS, '/posts/7', '/posts/7/comments', '/stats', '/users/1/posts', '/users/2/posts']

async function droppedBy(client, act, paths = PATHS) {
  const read = (path) => client.$raw({ path, cache: { ttl: 60_000 } })
  for (const path of paths) await read(path)
  await act(client)
  const responses = await Promise.all(paths.map(read))
  return paths.filter((_, index) => !responses[index].cached)
}

describe.each([
  ['memory', () => undefined],
  ['Keyv', () => new Keyv()],
])('in %s', (_, makeStore) => {
  it.each([
    [
      'create',
      (client) => client.posts.create({ title: 'x', authorId: 1 }),
      [...LISTS, '/stats', '/users/1/posts'],
    ],
    ['update', (client) => client.posts.update(7, { authorId: 1 }), ITEM_WRITE],
    ['replace', (client) => client.posts.replace(7, { title: 'x', authorId: 1 }), ITEM_WRITE],
    ['delete', (client) => client.posts.delete(7), ITEM_WRITE],
    ['an action on an item', (client) => client.posts.publish({ params: { id: 7 } }), ITEM_WRITE],
    [
      "another user's write",
      (client) => client.$with({ auth: bearer('b'), cache: false }).posts.delete(7),
      ITEM_WRITE,
    ],
    ['a raw write', (client) => client.$raw({ method: 'PUT', path: '/posts/8' }), [...LISTS, '/posts/8']],
    ['a prefix', (client) => client.$invalidate('/posts'), PATHS.slice(0, 5)],
    [
      'an exact path',
      (client) => client.$invalidate(['/posts/', 'stats'], { exact: true }),
      [...LISTS, '/stats'],
    ],
    ['a wildcard', (client) => client.$invalidate('/users/*/posts'), ['/users/1/posts', '/users/2/posts']],
    ['the root', (client) => client.$invalidate('/'), PATHS],
  ])('%s drops its paths and no others', async (_name, act, expected) => {
    const { client } = await connect(blog, blogRoute, { cache: { store: makeStore() } })
    expect(await droppedBy(client, act)).toEqual(expected)
  })

  it('never drops less than the matching rule covers', async () => {
    const transport = { send: async () => ({ status: 200, body: '{}' }) }
    const client = clientOf(blog, 'http://127.0.0.1/v1', { transport, cache: { store: makeStore() } })
    const pathOf = (...segments) =>
      fc.array(fc.constantFrom(...segments), { maxLength: 3 }).map((parts) => `/${parts.join('/')}`)
    const reads = fc.uniqueArray(pathOf('a', 'caf%C3%A9', 'a%2Fb'), { minLength: 8 })
    await fc.assert(
      fc.asyncProperty(reads, pathOf('a', 'café', 'a%2fb', '*'), fc.boolean(), async (paths, path, exact) => {
        const covered = paths.filter((read) => covers({ path, exact }, pathSegments(read)))
        expect(await droppedBy(client, () => client.$invalidate(path, { exact }), paths)).toEqual(
          expect.arrayContaining(covered),
        )
      }),
      { seed: 2, numRuns: 60 },
    )
  })
})

it.each([
  ['a 500', (response) => reply(response, 500), ITEM_WRITE],
  ['a broken connection', (response) => void response.destroy(), ITEM_WRITE],
  ['a time-out', () => {}, ITEM_WRITE],
  ['a success that does not fit', (response) => reply(response, 200, { id: 'x' }), ITEM_WRITE],
  ['a 412', (response) => reply(response, 412), ITEM_WRITE],
  ['a 422', (response) => reply(response, 422), []],
])('a write that ends in %s drops what it may have changed', async (name, answer, expected) => {
  const { client } = await connect(blog, ({ method }, response) => (method === 'GET' ? {} : answer(response)))
  const timeout = name === 'a time-out' ? 50 : undefined
  const write = () =>
    expect(client.posts.update(7, { title: 'x' }, { timeout })).rejects.toThrow('posts.update')
  expect(await droppedBy(client, write)).toEqual(expected)
})

it('takes the paths from the read routes, not from the URL that was written to', async () => {
  const posts = resource({
    path: '/posts',
    entity: Post,
    routes: { list: { path: '/feed' }, update: { method: 'POST', path: '/edit?post={id}' } },
    actions: {
      search: endpoint({ method: 'GET', path: '/search' }),
      pin: endpoint({ method: 'POST', path: '/posts/{postId}/pin' }),
      purge: endpoint({ method: 'POST', path: '/purge' }),
    },
  })
  const { client } = await connect(defineApi({ name: 'a', resources: { posts } }), () => apiPost())
  const heard = []
  client.$on('invalidate', ({ paths }) => heard.push(paths))
  await client.posts.update(7, { title: 'x' })
  await client.posts.pin({ params: { postId: 8 } })
  await client.posts.purge()
  expect(heard).toEqual([
    ['/feed', '/posts/7', '/search'],
    ['/feed', '/posts/8', '/search'],
    ['/feed', '/posts/*', '/search'],
  ])
  await expect(client.$invalidate('/posts/{id}')).rejects.toThrow(InputError)
})

describe('a shared store', () => {
  it("carries one client's write to another, and holds no credential", async () => {
    const entries = new Map()
    const server = await serve(blogRoute)
    const [reader, writer] = ['s3cret-one', 's3cret-two'].map((token) =>
      clientOf(blog, server.url, {
        auth: bearer(token),
        defaultQuery: { key: token },
        cache: { store: new Keyv({ store: entries }) },
      }),
    )
    expect(await droppedBy(reader, () => writer.posts.delete(7), ['/posts/7', '/posts/8'])).toEqual([
      '/posts/7',
    ])
    await reader.me()
    const stored = JSON.stringify([...entries])
    expect(stored).not.toContain('s3cret')
    expect(stored.match(/:entry:/g)).toHaveLength(2)
  })

  it.each([
    ['rejects', () => Promise.reject(new Error('down'))],
    ['returns false', async () => false],
    ['hangs', () => new Promise(() => {})],
  ])('that %s on an invalidation serves nothing old, and gets it later', async (_, failing) => {
    const store = new Keyv()
    const { client, server } = await connect(blog, blogRoute, { cache: { store, storeTimeout: 300 } })
    const other = clientOf(blog, server.url, { cache: { store } })
    const cached = async (reader) => (await reader.$send(blog.posts.get, { params: { id: 7 } })).cached
    await cached(client)
    const set = vi.spyOn(store, 'set').mockImplementation(failing)
    vi.spyOn(store, 'delete').mockImplementation(failing)
    await client.posts.delete(7)
    expect([await cached(client), await cached(other)]).toEqual([false, true])
    set.mockRestore()
    await vi.waitFor(async () => expect(await cached(other)).toBe(false), { timeout: 10_000 })
  })
})
