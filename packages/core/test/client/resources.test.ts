import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import {
  defineApi,
  endpoint,
  entity,
  InputError,
  NotFoundError,
  paginate,
  resource,
  SchemaError,
} from '../../src/index.ts'
import { apiPost, blog, blogRoute, clientOf, connect, Post } from '../support/blog.ts'
import { startJsonServer } from '../support/json-server.ts'

describe('against json-server', () => {
  const Note = entity({
    name: 'Note',
    fields: { id: z.number(), noteText: z.string() },
    naming: 'snake_case',
    readonly: ['id'],
  })
  const notes = resource({
    path: '/notes',
    entity: Note,
    query: z.object({ noteText: z.string().optional() }),
    pagination: paginate.page({ page: '_page', size: '_limit', total: { header: 'X-Total-Count' } }),
    cache: { ttl: 60_000 },
  })
  const api = defineApi({ name: 'notes', resources: { notes } })

  it('creates, reads, updates, replaces and deletes, and never reads what it has overwritten', async () => {
    const client = clientOf(api, (await startJsonServer({ notes: [] })).url)
    const texts = async () => (await client.notes.list()).items.map((note) => note.noteText)
    expect(await texts()).toEqual([])
    const { id } = await client.notes.create({ noteText: 'a' })
    expect([await texts(), await client.notes.get(id)]).toEqual([['a'], { id, noteText: 'a' }])
    await client.notes.update(id, { noteText: 'b' })
    expect([await texts(), await client.notes.get(id)]).toEqual([['b'], { id, noteText: 'b' }])
    await client.notes.replace(id, { noteText: 'c' })
    expect(await texts()).toEqual(['c'])
    expect(await client.notes.delete(id)).toBeUndefined()
    expect(await texts()).toEqual([])
    await expect(client.notes.get(id)).rejects.toThrow(NotFoundError)
  })

  it('pages by number, and `after` alone carries the query and the size', async () => {
    const rows = Array.from({ length: 10 }, (_, index) => ({
      id: index + 1,
      note_text: index % 2 ? 'even' : 'odd',
    }))
    const client = clientOf(api, (await startJsonServer({ notes: rows })).url)
    const first = await client.notes.list({ query: { noteText: 'odd' }, pageSize: 3 })
    const second = await client.notes.list({ after: first.next })
    expect([first, second].map((page) => page.items.map((note) => note.id))).toEqual([
      [1, 3, 5],
      [7, 9],
    ])
    expect(second).toEqual({ items: second.items, total: 5, page: 2, pageCount: 2 })
    expect(await client.notes.list({ query: { noteText: 'odd' }, page: 2, pageSize: 3 })).toEqual(second)
    for (const bad of [
      { after: 'nonsense' },
      { page: 0 },
      { pageSize: 1.5 },
      { after: first.next, page: 1 },
    ]) {
      await expect(client.notes.list(bad)).rejects.toThrow(InputError)
    }
  })
})

it('runs actions and endpoints, and gives whole responses through $send', async () => {
  const { client, server } = await connect(blog, blogRoute)
  expect(await client.posts.publish({ params: { id: 7 } })).toMatchObject({ id: 7, authorId: 1 })
  const response = await client.$send(blog.posts.get, { params: { id: 7 } })
  expect(response).toMatchObject({ status: 200, ok: true, cached: false, data: { authorId: 1 } })
  expect(response.headers['content-type']).toBe('application/json')
  expect(response.json()).toEqual(apiPost())
  expect(new TextDecoder().decode(response.bytes())).toBe(response.text())
  expect(server.lines()).toEqual(['POST /posts/7/publish', 'GET /posts/7'])
})

it('takes params for a nested resource, follows routes and only, and lets an action shadow a built-in', async () => {
  const posts = resource({
    path: '/users/{userId}/posts/',
    entity: Post,
    only: ['list', 'get', 'update'],
    routes: { update: { method: 'POST', path: '/edit/{id}' } },
    actions: { list: endpoint({ method: 'GET', path: '/feed' }) },
  })
  const { client, server } = await connect(defineApi({ name: 'a', resources: { posts } }), () => apiPost())
  await client.posts.get(7, { params: { userId: 1 } })
  await client.posts.update(7, { title: 'x' }, { params: { userId: 1 } })
  await client.posts.list()
  expect(server.lines()).toEqual(['GET /users/1/posts/7/', 'POST /edit/7', 'GET /feed'])
  expect(client.posts.delete).toBeUndefined()
})

it('unwraps and wraps envelopes, and the narrowest level wins', async () => {
  const posts = resource({
    path: '/posts',
    entity: Post,
    wrap: 'post',
    routes: { list: { unwrap: 'data.rows' } },
  })
  const bare = endpoint({ method: 'GET', path: '/bare', unwrap: false, response: Post })
  const api = defineApi({ name: 'a', unwrap: 'data', resources: { posts }, endpoints: { bare } })
  const bodies = { '/posts': { data: { rows: [apiPost()] } }, '/posts/7': { data: apiPost() } }
  const { client, server } = await connect(api, ({ url }) => bodies[url] ?? apiPost())
  expect((await client.posts.list()).items[0].id).toBe(7)
  expect((await client.posts.update(7, { authorId: 2 })).id).toBe(7)
  expect((await client.bare()).id).toBe(7)
  expect(server.requests[1].json).toEqual({ post: { author_id: 2 } })
  await expect(client.posts.get(8)).rejects.toThrow(SchemaError)
  await expect(client.posts.get(8)).rejects.toThrow('"data" in the response is missing')
})
