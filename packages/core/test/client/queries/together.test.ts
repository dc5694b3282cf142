import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import {
  belongsTo,
  defineApi,
  entity,
  field,
  hasMany,
  InputError,
  jsonServerDialect,
  nullable,
  paginate,
  resource,
} from '../../../src/index.ts'
import { clientFor, WAYS } from '../../support/both-ways.ts'
import { startJsonServer } from '../../support/json-server.ts'

const BIG = 2n ** 60n
const range = (length) => Array.from({ length }, (_, index) => index + 1)
const data = {
  users: range(45).map((n) => ({ id: String(BIG + BigInt(n)), name: `User ${n}` })),
  posts: range(90).map((n) => ({
    id: n,
    ownerId: String(BIG + BigInt((n % 45) + 1)),
    shelf: n % 2,
    views: n % 3,
    price: n * 100,
    tax: n,
    sold: n % 2 ? 'Y' : 'N',
    at: new Date(n * 1000).toISOString(),
  })),
  notes: range(30).map((n) => ({ id: n, postId: n <= 3 ? 1 : 2 })),
}

const big = {
  Zod: field(z.string().transform(BigInt), { encode: String }),
  'Zod, coerced': z.coerce.bigint(),
  Valibot: field(v.pipe(v.string(), v.transform(BigInt)), { encode: String }),
  ArkType: field(
    type('string').pipe((text) => BigInt(text)),
    { encode: String },
  ),
}
const euros = z
  .number()
  .positive()
  .transform((cents) => cents / 100)
const paging = { page: '_page', size: '_limit', total: { header: 'x-total-count' } }

function shopWith(id = big.Zod, pagination = paginate.page({ ...paging, maxSize: 20 })) {
  const Post = entity({
    name: 'Post',
    fields: {
      id: z.number(),
      ownerId: id,
      shelf: v.number(),
      views: type('number'),
      price: field(euros, { encode: (value) => value * 100 }),
      tax: nullable(euros),
      sold: z.enum(['Y', 'N']).transform((flag) => flag === 'Y'),
      at: type('string.date.iso.parse'),
    },
    readonly: ['id', 'tax', 'sold'],
  })
  return defineApi({
    name: 'shop',
    dialect: jsonServerDialect(),
    resources: {
      posts: resource({ path: '/posts', entity: Post, pagination }),
      users: resource({
        path: '/users',
        entity: entity({ name: 'User', fields: { id, name: v.string() } }),
        pagination,
        byIds: true,
      }),
      notes: resource({
        path: '/notes',
        entity: entity({ name: 'Note', fields: { id: z.number() } }),
        pagination: paginate.page({ ...paging, total: { path: '/count' } }),
      }),
    },
    relations: {
      posts: { owner: belongsTo('users', 'ownerId'), notes: hasMany('notes', { path: '/posts/{id}/notes' }) },
      users: { posts: hasMany('posts', 'ownerId') },
    },
  })
}

const ids = (items) => items.map(({ id }) => id)

describe.each(WAYS)('%s', (way) => {
  async function start(api = shopWith(), ...before) {
    const counting = (request, response, next) => (request.path === '/count' ? response.json(30) : next())
    const server = await startJsonServer(data, counting, ...before)
    return { server, client: await clientFor(way, api, server.url) }
  }

  test('a limit above maxSize is met with several pages', async () => {
    const { client } = await start()
    expect(ids(await client.posts.limit(30).all())).toEqual(range(30))
  })

  test('maxItems does not make the pages that maxPages counts larger', async () => {
    const { client } = await start()
    expect(await client.posts.all({ maxItems: 15, maxPages: 1 })).toHaveLength(10)
  })

  test.each(Object.keys(big))(
    'bigint keys read by %s are filtered, batched past maxSize, resumed and saved',
    async (name) => {
      const { client, server } = await start(shopWith(big[name]))
      const users = await client.users.include('posts.owner').all({ pageSize: 20 })
      expect(users.filter(({ id, posts }) => posts.length === 2 && posts[1].owner.id === id)).toHaveLength(45)

      const query = client.posts.where({ ownerId: BIG + 2n, at: { gt: new Date(0) } })
      const { next } = await query.list({ pageSize: 1 })
      const [post] = (await client.posts.list({ after: next, include: ['owner'] })).items
      expect(post).toMatchObject({ id: 46, owner: { id: BIG + 2n } })

      const draft = client.users.edit(post.owner)
      draft.values.name = 'New'
      expect(await draft.save()).toBe(true)
      expect(server.lines.at(-1)).toBe(`PATCH /users/${BIG + 2n}`)
    },
  )

  test('a batch of ids that is larger than maxSize takes several pages', async () => {
    const { client } = await start(shopWith(big.Zod, paginate.page({ ...paging, maxSize: 5 })))
    const { items } = await client.posts.include('owner').list()
    expect(items.filter(({ owner, ownerId }) => owner.id === ownerId)).toHaveLength(10)
  })

  test.each([
    ['pages', paginate.page(paging)],
    ['links', paginate.link(paging)],
  ])('with %s, a query keeps the further criteria that `after` carries', async (_, pagination) => {
    const { client } = await start(shopWith(big.Zod, pagination))
    const shelf = client.posts.where({ shelf: 1 }).orderBy('shelf')
    const { items, next } = await shelf.list({ where: { views: 0 }, orderBy: '-id', pageSize: 2 })
    expect(ids(items)).toEqual([87, 81])
    expect(ids((await shelf.list({ after: next })).items)).toEqual([75, 69])
    expect(await shelf.all({ after: next })).toHaveLength(13)
  })

  test('count and exists load no relations', async () => {
    const { client, server } = await start(
      shopWith(big.Zod, paginate.page({ page: '_page', size: '_limit' })),
    )
    const query = client.posts.where({ shelf: 1 }).include('owner')
    expect([await query.count(), await query.exists()]).toEqual([45, true])
    expect(server.lines.filter((line) => line.includes('/users'))).toEqual([])
    expect(await query.filter(({ owner }) => owner.name === 'User 2').count()).toBe(1)
  })

  test('a query keeps the values that it was built with', async () => {
    const { client } = await start()
    const wanted = [1, 2]
    const query = client.posts.where({ id: { in: wanted } })
    wanted.push(3)
    expect(ids(await query.all())).toEqual([1, 2])
  })

  test('a bound of an encoded field need not be a valid value', async () => {
    const { client } = await start()
    expect(ids(await client.posts.where({ price: { gt: 0, lte: 2 } }).all())).toEqual([1, 2])
  })

  test.each([{ tax: 0.05 }, { sold: true }])(
    '%o is refused, as the API spells it in another way',
    async (where) => {
      const { client, server } = await start()
      await expect(client.posts.where(where).all()).rejects.toThrow(/needs field\(schema, \{ encode/)
      expect(server.lines).toEqual([])
    },
  )

  test('a value on which the schema throws is an InputError', async () => {
    const { client } = await start(shopWith(z.string().transform(BigInt)))
    await expect(client.posts.where({ ownerId: 'abc' }).all()).rejects.toThrow(InputError)
  })

  test('a relation at its own path does not ask for the count of the whole collection', async () => {
    const { client, server } = await start()
    expect(ids((await client.posts.get(1, { include: ['notes'] })).notes)).toEqual([1, 2, 3])
    expect(server.lines).not.toContain('GET /count')
  })

  test('a 404 for a guessed page of a relation ends it, and does not empty it', async () => {
    const { client } = await start(shopWith(), (request, response, next) =>
      request.query._page === '2' ? response.status(404).json({}) : next(),
    )
    expect((await client.posts.get(2, { include: ['notes'] })).notes).toHaveLength(10)
  })
})

test.each(WAYS)(
  'a limit loads the relations of the items that it keeps, and not of the whole page, %s',
  async (way) => {
    const server = await startJsonServer(data)
    const client = await clientFor(way, shopWith(big.Zod, paginate.page({ page: '_page' })), server.url)
    const posts = await client.posts.include('owner').limit(12).all()
    expect(posts.filter(({ owner, ownerId }) => owner.id === ownerId)).toHaveLength(12)
    expect(new Set(server.lines.join().match(/id=\d+/g)).size).toBe(12)
  },
)
