import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import {
  belongsTo,
  defineApi,
  entity,
  hasMany,
  jsonServerDialect,
  NotFoundError,
  paginate,
  resource,
} from '../../../src/index.ts'
import { fakeBackend } from '../../../src/testing/fake-backend/fake-backend.ts'
import { clientOf } from '../../support/blog.ts'
import { startJsonServer } from '../../support/json-server.ts'

const User = entity({ name: 'User', fields: { id: z.number(), name: z.string() }, readonly: ['id'] })
const Post = entity({
  name: 'Post',
  fields: {
    id: z.number(),
    title: z.string(),
    userId: z.number(),
    views: z.number(),
    note: z.string().optional(),
    day: z.coerce.date(),
  },
  keys: { views: 'stats.view_count' },
  readonly: ['id'],
})
const api = defineApi({
  name: 'blog',
  dialect: jsonServerDialect(),
  resources: {
    posts: resource({
      path: '/posts',
      entity: Post,
      query: z.object({ q: z.string().optional(), userId: z.number().optional() }),
      pagination: paginate.page({
        page: '_page',
        size: '_limit',
        total: { header: 'x-total-count' },
        defaultSize: 2,
      }),
    }),
    users: resource({ path: '/users', entity: User, byIds: true }),
    userPosts: resource({ path: '/users/{userId}/posts', entity: Post, only: ['list'] }),
  },
  relations: {
    posts: {
      user: belongsTo('users', 'userId'),
      expanded: belongsTo('users', { embed: 'user', param: '_expand' }),
    },
    users: {
      posts: hasMany('posts', 'userId'),
      nested: hasMany('posts', { path: '/users/{id}/posts' }),
      embedded: hasMany('posts', { embed: 'posts', param: '_embed' }),
    },
  },
})

const users = [
  { id: 1, name: 'Ann' },
  { id: 2, name: 'Bo' },
]
const posts = ['Pear', 'Apple (red)', 'Plum', 'Fig', 'apricot'].map((title, index) => ({
  id: index + 1,
  title,
  userId: (index % 2) + 1,
  views: [9, 100, 20, 20, 3][index]!,
  day: new Date(Date.UTC(2026, 0, index + 1)),
  ...(index === 0 && { note: 'ripe' }),
}))
const values = { title: 'Käse & 100%', userId: 2, views: 0, day: new Date(0) }
const ids = (items: { id: number }[]) => items.map(({ id }) => id)

describe.each([
  [
    'fakeBackend',
    async () => clientOf(api, 'http://blog.test/v1', { transport: fakeBackend(api, { users, posts }) }),
  ],
  [
    'json-server',
    async () => {
      const rows = posts.map(({ views, day, ...rest }) => ({
        ...rest,
        day: day.toISOString(),
        stats: { view_count: views },
      }))
      return clientOf(api, (await startJsonServer({ users, posts: rows })).url)
    },
  ],
])('%s', (_, connect) => {
  test('an item is created, read, updated, replaced and deleted', async () => {
    const client = await connect()
    expect(await client.posts.create({ ...values, note: 'new' })).toEqual({ ...values, id: 6, note: 'new' })
    expect(await client.posts.update(6, { views: 1 })).toEqual({ ...values, id: 6, note: 'new', views: 1 })
    await client.posts.replace(6, values)
    expect(await client.posts.get(6)).toEqual({ ...values, id: 6 })
    await client.posts.delete(6)
    expect(await client.posts.all()).toEqual(posts)
  })

  test('every operation on a missing item is a 404', async () => {
    const { posts: client } = await connect()
    await expect(client.get(9)).rejects.toThrow(NotFoundError)
    await expect(client.update(9, { views: 1 })).rejects.toThrow(NotFoundError)
    await expect(client.replace(9, values)).rejects.toThrow(NotFoundError)
    await expect(client.delete(9)).rejects.toThrow(NotFoundError)
  })

  test('a list comes in pages with a total', async () => {
    const client = await connect()
    expect(await client.posts.list({ page: 2 })).toMatchObject({
      items: posts.slice(2, 4),
      total: 5,
      pageCount: 3,
    })
    expect(await client.posts.list({ page: 4 })).toMatchObject({ items: [], total: 5 })
  })

  test.each([
    [{ query: { userId: 2 } }, [2, 4]],
    [{ query: { q: 'RIPE' } }, [1]],
    [{ where: { views: { gt: 9, lte: 20 } } }, [3, 4]],
    [{ where: { id: { in: [1, 3, 4], notIn: [3] } } }, [1, 4]],
    [{ where: { title: { startsWith: 'ap' } } }, [2, 5]],
    [{ where: { title: { contains: '(red' } } }, [2]],
    [{ where: { note: { ne: 'x' } } }, [1]],
    [{ where: { day: { gte: posts[3]!.day } } }, [4, 5]],
  ])('%j selects %j', async (input, expected) => {
    expect(ids(await (await connect()).posts.all(input))).toEqual(expected)
  })

  test('a list sorts by several fields', async () => {
    const client = await connect()
    expect(ids(await client.posts.orderBy('views', 'desc').orderBy('title').all())).toEqual([2, 4, 3, 1, 5])
  })

  test('relations load by key, by path and by embedding', async () => {
    const client = await connect()
    const own = [posts[1], posts[3]]
    expect(await client.users.get(2, { include: ['posts', 'nested', 'embedded'] })).toEqual({
      ...users[1],
      posts: own,
      nested: own,
      embedded: own,
    })
    expect((await client.posts.list({ include: ['user', 'expanded'] })).items).toMatchObject(
      users.map((user) => ({ user, expanded: user })),
    )
    expect(await client.userPosts.all({ params: { userId: 2 } })).toEqual(own)
  })
})
