import { expect, test } from 'vitest'
import { z } from 'zod'
import {
  belongsTo,
  defineApi,
  endpoint,
  entity,
  hasMany,
  hasOne,
  jsonApiDialect,
  odataDialect,
  paginate,
  plainDialect,
  resource,
} from '../../../src/index.ts'
import { createMock, fakeBackend } from '../../../src/testing.ts'
import { clientOf } from '../../support/blog.ts'

const Item = entity({
  name: 'Item',
  fields: { id: z.number(), fullName: z.string(), rank: z.number().nullable() },
  naming: 'snake_case',
  readonly: ['id'],
})
const items = ['e', "it's, (d)", 'c', 'b', 'a'].map((fullName, index) => ({
  fullName,
  rank: [10, 9, null, 2, 10][index]!,
}))
const ids = (found: { id: number }[]) => found.map(({ id }) => id)

function setUp(config: object, options = {}) {
  const api = defineApi({
    name: 'shop',
    resources: { items: resource({ path: '/items', entity: Item, ...config }) },
  })
  const backend = fakeBackend(api, { items }, options)
  return clientOf(api, 'http://shop.test', { transport: backend }).items
}

const post = { routes: { list: { method: 'POST', path: '/items/search' } } }

test.each([
  [
    'pages from 0',
    paginate.page({ size: 'n', firstPage: 0, items: 'data', pageCount: 'meta.pages' }),
    undefined,
    {},
  ],
  [
    'pages in headers',
    paginate.page({ page: 'X-Page', size: 'X-Size', in: 'header', total: { header: 'X-Total' } }),
    5,
    {},
  ],
  [
    'offsets in a body',
    paginate.offset({ offset: 'at.skip', in: 'body', items: 'rows', total: 'count' }),
    5,
    post,
  ],
  ['a count endpoint', paginate.offset({ total: { path: '/items/count' } }), 5, {}],
  ['a count in an object', paginate.page({ size: 'n', total: { path: '/count', at: 'a.n' } }), 5, {}],
  ['cursors', paginate.cursor({ size: 'n', next: 'meta.next' }), undefined, { unwrap: 'data' }],
  ['cursors in a header', paginate.cursor({ size: 'n', next: { header: 'x-next' } }), undefined, {}],
  [
    'last items',
    paginate.cursor({ size: 'n', next: { lastItem: 'id' }, hasMore: 'more', items: 'data' }),
    undefined,
    {},
  ],
  ['Link headers', paginate.link({ size: 'n' }), undefined, {}],
  [
    'links in the body',
    paginate.link({ size: 'n', page: 'p', next: '@odata.nextLink', items: 'value' }),
    undefined,
    {},
  ],
])('a sorted list is walked by %s', async (_, pagination, total, config) => {
  const pages = await Array.fromAsync(
    setUp({ pagination, ...config })
      .orderBy('fullName')
      .pages({ pageSize: 2 }),
  )
  expect(pages.map((page) => ids(page.items))).toEqual([[5, 4], [3, 1], [2]])
  expect(pages[0]!.total).toBe(total)
})

test('a cursor keeps its place when its item is deleted', async () => {
  const client = setUp({ pagination: paginate.cursor({ next: { header: 'x-next' } }) }, { pageSize: 2 })
  const { next } = await client.list()
  await client.delete(2)
  expect(ids((await client.list({ after: next })).items)).toEqual([3, 4])
})

test('a custom pagination is an error that names the way out', async () => {
  const pagination = paginate.custom({ request: () => ({}), read: () => ({}) })
  const mock = createMock()
  const client = setUp({ pagination }, { mock })
  await expect(client.list()).rejects.toThrow(/custom pagination.*"mock" option.*respond\(\)/)
  mock.on('GET /items').respond({ body: [{ id: 9, full_name: 'x', rank: 1 }] })
  expect(ids((await client.list()).items)).toEqual([9])
  expect(await client.get(1)).toMatchObject({ fullName: 'e' })
})

test.each([
  [{ ignoreQuery: 'key' }, '"ignoreQuery" must be'],
  [{ mock: createMock }, '"mock" must be'],
  [{ fallback: {} }, '"fallback" must be'],
  [{ handlers: { 'items.list': [] } }, '"handlers.items.list" must be a function'],
  [{ resources: { items: { defaults: { rank: 1 } } } }, '"resources.items.defaults" must be a function'],
  [{ resources: { items: { filters: { q: 'fullName' } } } }, '"resources.items.filters" must be'],
])('refuses the options %o at once', (options, message) => {
  expect(() => setUp({}, options)).toThrow(message)
})

test.each([
  [{}, { rank: { in: [2, 9] } }, [2, 4]],
  [{ queryStyle: { arrays: 'comma' } }, { rank: { in: [2, 9] } }, [2, 4]],
  [{ queryStyle: { arrays: 'indices' }, defaultQuery: { v: 2 } }, { rank: { in: [2, 9] } }, [2, 4]],
  [
    { dialect: plainDialect({ operators: { gte: '{key}__gte' }, sort: 'by', order: 'dir' }) },
    { rank: { gte: 9 } },
    [2, 1, 5],
  ],
  [{ dialect: jsonApiDialect({ operators: { lt: 'lt' } }) }, { rank: { lt: 10 }, id: { in: [1, 4] } }, [4]],
  [{ dialect: odataDialect() }, { fullName: { contains: "'s, (" }, rank: { in: [9, 10] } }, [2]],
  [{ dialect: odataDialect() }, { rank: null }, [3]],
])('with %j, %j selects %j', async (config, where, expected) => {
  expect(ids(await setUp(config).where(where).orderBy('fullName', 'desc').all())).toEqual(expected)
})

test('a parameter that names no field is an error until it is explained', async () => {
  const config = { query: z.object({ minRank: z.number() }) }
  const input = { query: { minRank: 10 } } as never
  await expect(setUp(config).all(input)).rejects.toThrow('cannot apply the query parameter "min_rank"')
  const filters = { minRank: (item: { rank: number }, text: string) => item.rank >= Number(text) }
  expect(ids(await setUp(config, { resources: { items: { filters } } }).all(input))).toEqual([1, 5])
  expect(await setUp(config, { ignoreQuery: ['min_rank'] }).all(input)).toHaveLength(5)
})

test('a paged endpoint gets its pages cut from what the handler returns', async () => {
  const top = endpoint({
    method: 'GET',
    path: '/top',
    response: Item,
    pagination: paginate.offset({ items: 'a', total: 'n' }),
  })
  const api = defineApi({
    name: 'shop',
    resources: { items: resource({ path: '/items', entity: Item }) },
    endpoints: { top },
  })
  const transport = fakeBackend(api, { items }, { handlers: { top: ({ data }) => data.items.all() } })
  const page = await clientOf(api, 'http://shop.test', { transport }).top({ page: 2, pageSize: 3 })
  expect(page).toMatchObject({ items: items.slice(3), total: 5 })
})

test('relations load by ids, by URL and by a path whose key is given', async () => {
  const Team = entity({ name: 'Team', fields: { id: z.string(), membersUrl: z.string() } })
  const Member = entity({ name: 'Member', fields: { id: z.number(), club: z.string(), clubUrl: z.string() } })
  const Badge = entity({ name: 'Badge', fields: { id: z.number(), holder: z.string() } })
  const api = defineApi({
    name: 'league',
    resources: {
      teams: resource({ path: '/teams', entity: Team, byIds: { param: 'ids', commas: true } }),
      members: resource({ path: '/members', entity: Member }),
      badges: resource({ path: '/badges', entity: Badge }),
    },
    relations: {
      members: { team: belongsTo('teams', 'club'), linked: belongsTo('teams', { url: 'clubUrl' }) },
      teams: {
        members: hasMany('members', { url: 'membersUrl', path: '/rosters/{code}' }),
        badge: hasOne('badges', { path: '/teams/{id}/badge' }),
      },
    },
  })
  const teams = ['a', 'b'].map((id) => ({ id, membersUrl: `/rosters/x${id}` }))
  const members = ['b', 'a'].map((club, id) => ({ id, club, clubUrl: `http://league.test/teams/${club}` }))
  const seed = { teams, members, badges: [{ id: 1, holder: 'b' }] }
  const connect = (options = {}) =>
    clientOf(api, 'http://league.test', { transport: fakeBackend(api, seed, options) })
  const client = connect({ resources: { teams: { foreignKeys: { badge: 'holder' } } } })
  expect(await client.members.all({ include: ['team', 'linked'] })).toMatchObject(
    teams.toReversed().map((team) => ({ team, linked: team })),
  )
  expect(await client.teams.all({ include: ['members', 'badge'] })).toMatchObject([
    { members: [members[1]], badge: null },
    { members: [members[0]], badge: { id: 1 } },
  ])
  await expect(connect().teams.all({ include: ['badge'] })).rejects.toThrow(
    'resources.teams.foreignKeys.badge',
  )
})
