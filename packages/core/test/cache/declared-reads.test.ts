import { expect, it } from 'vitest'
import { defineApi, DefinitionError, endpoint, InputError, resource } from '../../src/index.ts'
import { apiPost, connect, Post } from '../support/blog.ts'
import { reply } from '../support/server.ts'

const search = endpoint({ method: 'POST', path: '/posts/search', read: true })
const posts = resource({ path: '/posts', entity: Post, cache: { ttl: 60_000 }, actions: { search } })
const api = defineApi({ name: 'blog', resources: { posts } })

function formData(...pairs) {
  const form = new FormData()
  for (const [name, value] of pairs) form.append(name, value)
  return form
}

async function sharesEntry(first, second) {
  const { client } = await connect(api, () => ({}))
  const read = (options) =>
    client.$raw({ method: 'POST', path: '/find', read: true, cache: { ttl: 60_000 }, ...options })
  await read(first)
  return (await read(second)).cached
}

it.each([
  [
    'JSON',
    { a: 1, b: [{ c: 2n, d: 3 }] },
    { b: [{ d: 3, c: 2n }], e: undefined, a: 1 },
    { a: '1', b: [{ c: 2n, d: 3 }] },
  ],
  ['a list', [1, 2], [1, 2], [2, 1]],
  ['dates', { at: new Date(1) }, { at: new Date(1) }, { at: new Date(2) }],
  [
    'a form',
    new URLSearchParams('a=1&a=2&b=3'),
    new URLSearchParams('b=3&a=1&a=2'),
    new URLSearchParams('a=2&a=1&b=3'),
  ],
  [
    'FormData',
    formData(['a', '1'], ['b', '2']),
    formData(['b', '2'], ['a', '1']),
    formData(['a', '2'], ['b', '1']),
  ],
  ['bytes', Uint8Array.of(1), Uint8Array.of(1).buffer, Uint8Array.of(2)],
  ['text', 'a', 'a', 'b'],
])('a read by POST is cached by its body of %s', async (_, body, same, other) => {
  expect(await sharesEntry({ body }, { body: same })).toBe(true)
  expect(await sharesEntry({ body }, { body: other })).toBe(false)
})

it('keeps one value in two formats apart', async () => {
  expect(await sharesEntry({ body: { a: 1 } }, { body: { a: 1 }, bodyFormat: 'form' })).toBe(false)
})

it.each([
  ['a Blob', (text) => new Blob([text])],
  ['a file in a form', (text) => formData(['file', new Blob([text])])],
  ['a function', (text) => () => text],
  ['a stream', (text) => new Blob([text]).stream()],
])('a body that is %s is sent, and not cached', async (_, make) => {
  expect(await sharesEntry({ body: make('a') }, { body: make('b') })).toBe(false)
})

it("a search is retried, drops nothing, and is dropped by its resource's writes", async () => {
  let failures = 1
  const { client, server } = await connect(
    api,
    (_, response) => (failures-- > 0 ? reply(response, 503) : apiPost()),
    {
      retry: { backoff: 'immediate' },
    },
  )
  const dropped = []
  client.$on('invalidate', ({ paths }) => dropped.push(paths))
  const cached = async () => (await client.$send(api.posts.search, { body: { q: 'x' } })).cached
  expect([await cached(), await cached(), server.requests.length, dropped]).toEqual([false, true, 2, []])
  for (const write of [
    () => client.posts.create({ title: 'x', authorId: 1 }),
    () => client.posts.delete(7),
  ]) {
    await write()
    expect([await cached(), await cached()]).toEqual([false, true])
  }
})

it('refuses a "read" that is not a boolean, or that invalidates', async () => {
  const { client } = await connect(api, () => ({}))
  for (const wrong of [{ read: 'yes' }, { read: true, invalidates: ['/a'] }]) {
    expect(() => endpoint({ method: 'POST', path: '/a', ...wrong })).toThrow(DefinitionError)
    await expect(client.$raw({ method: 'POST', path: '/a', ...wrong })).rejects.toThrow(InputError)
  }
})
