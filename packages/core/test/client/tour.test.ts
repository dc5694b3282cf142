import Keyv from 'keyv'
import { describe, expect, test } from 'vitest'
import { bearer } from '../../src/index.ts'
import { clientFor, WAYS } from '../support/both-ways.ts'
import { startJsonServer } from '../support/json-server.ts'
import { blog } from '../support/tour.ts'

const created_at = '2026-01-02T03:04:05.000Z'
const data = {
  posts: Array.from({ length: 120 }, (_, index) => ({
    id: index + 1,
    title: `Post x${index + 1}`,
    html_content: '<p>',
    author_id: (index % 2) + 1,
    created_at,
    tags: [{ tag_name: 'a' }],
    price: 1999,
  })),
  users: [
    { id: 1, name: 'One' },
    { id: 2, name: 'Two' },
  ],
  stats: { posts: 120 },
}

/** What json-server lacks: a timestamp, an action and a 422. */
function rules(request, response, next) {
  if (request.body.title === 'Taken') return response.status(422).json({ errors: { title: ['is taken'] } })
  if (request.url.endsWith('/publish'))
    Object.assign(request, { method: 'PATCH', url: request.url.slice(0, -8) })
  if (request.method === 'POST') request.body.created_at = created_at
  return next()
}

describe.each(WAYS)('a definition that uses every part, against json-server, %s', (way) => {
  async function start() {
    const server = await startJsonServer(data, rules)
    const options = { auth: bearer(() => 'token'), cache: { store: new Keyv() } }
    return { server, client: await clientFor(way, blog, server.url, options) }
  }

  test('reads items, pages and relations', async () => {
    const { client } = await start()
    const { signal } = new AbortController()
    expect(await client.posts.get(7, { include: ['author'], signal })).toEqual({
      id: 7,
      title: 'Post x7',
      slug: 'post-x7',
      content: '<p>',
      authorId: 1,
      author: { id: 1, name: 'One' },
      createdAt: new Date(created_at),
      tags: [{ tagName: 'a' }],
      price: 19.99,
    })
    expect(await client.posts.get(7)).not.toHaveProperty('author')
    const page = await client.posts.list({ query: { q: 'x' }, page: 2, pageSize: 50 })
    expect([page.items[0].id, page.total]).toEqual([51, 120])
    expect((await client.posts.list({ after: page.next })).items).toHaveLength(20)
    expect(await Array.fromAsync(client.posts.iterate())).toHaveLength(120)
    expect(await client.posts.where({ authorId: 2 }).orderBy('createdAt', 'desc').first()).toMatchObject({
      authorId: 2,
    })
    expect((await client.users.get(2, { include: ['posts.author'] })).posts).toHaveLength(60)
    expect(await client.stats()).toEqual({ posts: 120 })
  })

  test('writes, and reads what it wrote', async () => {
    const { client } = await start()
    const values = { title: 'A', content: 'b', authorId: 1, tags: [{ tagName: 'c' }], price: 0.29 }
    expect(await client.posts.create(values)).toMatchObject({ id: 121, ...values })
    expect(await client.posts.update(7, { title: 'B' })).toMatchObject({ slug: 'b', price: 19.99 })
    expect(await client.posts.publish({ params: { id: 7 } })).toMatchObject({ title: 'B' })

    const draft = client.posts.edit(await client.posts.get(7, { include: ['author'] }))
    draft.values.title = 'Taken'
    expect(draft.changes()).toEqual({ title: 'Taken' })
    expect([await draft.save(), draft.errors]).toEqual([false, { title: ['is taken'] }])
    draft.values.title = 'New'
    expect(await draft.save()).toBe(true)
    expect(await client.posts.get(7)).toMatchObject({ title: 'New' })

    await client.posts.delete(7)
    await expect(client.posts.get(7)).rejects.toMatchObject({ status: 404 })
  })
})
