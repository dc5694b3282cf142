import { describe, expect, test } from 'vitest'
import { type ClientOptions, InputError, NotFoundError } from '../../../src/index.ts'
import { clientFor, WAYS } from '../../support/both-ways.ts'
import { startJsonServer } from '../../support/json-server.ts'
import { failureOf } from '../../support/server.ts'
import { dataOf, forum, forumOf, post, range, user } from './support.ts'

const ids = (items: { id: number }[]) => items.map(({ id }) => id)
const cached = { cache: { ttl: 60_000 } }

describe.each(WAYS)('relations on json-server, %s', (way) => {
  async function start(api = forum, data: object = dataOf(), options: Pick<ClientOptions, 'cache'> = {}) {
    const { url, lines } = await startJsonServer(data)
    return { client: await clientFor(way, api, url, options), lines, url }
  }

  test.each([
    [undefined, 1 + 5],
    [true as const, 1 + 1],
    [{ param: 'id' }, 1 + 1],
    [{ size: 2 }, 1 + 3],
  ])('100 posts by 5 authors, with byIds %o, cost %i requests', async (byIds, count) => {
    const { client, lines } = await start(forumOf(byIds))
    const { items } = await client.posts.list({ pageSize: 100, include: ['author'] })
    expect(items.map(({ author }) => author)).toEqual(range(100).map((id) => user(((id - 1) % 5) + 1)))
    expect(lines).toHaveLength(count)
  })

  test('100 distinct ids go in two batches', async () => {
    const { client, lines } = await start(forumOf(true), dataOf(100))
    const { items } = await client.posts.list({ pageSize: 100, include: ['author'] })
    expect(items.map(({ author }) => author.id)).toEqual(range(100))
    expect(lines).toHaveLength(3)
  })

  test.each([undefined, true as const])('hasMany follows every page, with byIds %o', async (byIds) => {
    const { client, lines } = await start(forumOf(byIds))
    const users = await client.users.include('posts').all()
    expect(users.map(({ posts }) => ids(posts))).toEqual(
      range(5).map((id) => range(20).map((n) => id + (n - 1) * 5)),
    )
    expect(lines.some((line) => line.includes('userId=1&userId=2'))).toBe(byIds === true)
  })

  test('hasOne gives the item or null', async () => {
    const { client } = await start()
    const users = await client.users.limit(2).include('profile').all()
    expect(users.map(({ profile }) => profile)).toEqual([{ id: 9, userId: 1 }, null])
  })

  test.each(['comments', 'nestedComments', 'linkedComments', 'embeddedComments'] as const)(
    '%s nests, and reads each author once for all posts',
    async (name) => {
      const { client, lines } = await start()
      const { items } = await client.posts.list({ pageSize: 3, include: [`${name}.author`] })
      expect(items.map((item) => item[name].map(({ author }) => author.id))).toEqual([[3, 2], [3, 2], []])
      expect(lines.filter((line) => line.startsWith('GET /users')).toSorted()).toEqual([
        'GET /users/2',
        'GET /users/3',
      ])
      expect(await client.posts.related(items[1]!, name)).toEqual(dataOf().comments.slice(2))
    },
  )

  test.each(['author', 'linkedAuthor', 'embeddedAuthor'] as const)(
    '%s loads at once or later',
    async (name) => {
      const { client } = await start()
      expect((await client.posts.get(2, { include: [name] }))[name]).toEqual(user(2))
      const plain = await client.posts.get(1)
      expect(await client.posts.related(plain, name)).toEqual(user(1))
      expect(await client.posts.related(plain, name, { include: ['profile'] })).toMatchObject({
        profile: { id: 9 },
      })
      expect(plain).not.toHaveProperty(name)
    },
  )

  test('a two-way relation goes there and back', async () => {
    const { client } = await start()
    const { author } = await client.posts.get(1, { include: ['author.posts.author'] })
    expect(author.posts.map((item) => item.author)).toEqual(range(20).map(() => user(1)))
  })

  test('embedded relations cost no request of their own, on any page', async () => {
    const { client, lines } = await start()
    const posts = await client.posts.all({ pageSize: 50, include: ['embeddedComments', 'embeddedAuthor'] })
    expect(posts.every((item) => item.embeddedAuthor.id === item.authorId)).toBe(true)
    expect(ids(posts[0]!.embeddedComments)).toEqual([1, 2])
    expect(lines).toEqual(
      [1, 2].map((page) => `GET /posts?_expand=user&_embed=comments&_page=${page}&_limit=50`),
    )
  })

  test.each(['comments', 'embeddedComments'] as const)('a relation is embedded under %s', async (name) => {
    const { client } = await start()
    const found = await client.posts.get(1, { include: [`${name}.embeddedAuthor`] })
    expect(found[name].map(({ embeddedAuthor }) => embeddedAuthor)).toEqual([user(3), user(2)])
  })

  test.each([undefined, true as const])(
    'a missing target is null where its type is, with byIds %o',
    async (byIds) => {
      const posts = [{ ...post(1, 8), editorId: 9 }, post(2)]
      const { client } = await start(forumOf(byIds), { ...dataOf(), posts })
      expect(await client.posts.all({ include: ['editor', 'formerAuthor'] })).toMatchObject([
        { editor: null, formerAuthor: null },
        { editor: null, formerAuthor: user(1) },
      ])
      await expect(client.posts.all({ include: ['author'] })).rejects.toThrow(NotFoundError)
    },
  )

  test.each([[['nope']], [['author.nope']], [['constructor']], [['author.posts.author.posts']], [[7]]])(
    'the include %j is refused before anything is sent',
    async (include) => {
      const { client, lines } = await start()
      expect(await failureOf(client.posts.get(1, { include } as never))).toBeInstanceOf(InputError)
      expect(await failureOf(client.profiles.list({ include } as never))).toBeInstanceOf(InputError)
      expect(lines).toEqual([])
    },
  )

  test('each request behind an include is cached by itself', async () => {
    const { client, lines } = await start(forum, dataOf(), cached)
    await client.posts.get(1, { include: ['author'] })
    await client.users.update(1, { name: 'Ada' })
    expect((await client.posts.get(1, { include: ['author'] })).author.name).toBe('Ada')
    expect(lines).toEqual(['GET /posts/1', 'GET /users/1', 'PATCH /users/1', 'GET /users/1'])
  })

  test.each(['embeddedComments', 'nestedComments'] as const)(
    'a write to a comment, and no other, drops %s',
    async (name) => {
      const { client, lines } = await start(forum, dataOf(), cached)
      const read = async () => (await client.posts.get(1, { include: [name] }))[name][0]!.text
      await read()
      await client.users.update(1, { name: 'Ada' })
      await read()
      expect(lines.at(-1)).toBe('PATCH /users/1')
      await client.comments.update(1, { text: 'Edited' })
      expect(await read()).toBe('Edited')
    },
  )
})
