import { describe, expect, test } from 'vitest'
import { apiKey, defineApi, InputError, paginate, PaginationError, resource } from '../../src/index.ts'
import { clientOf, connect } from '../support/blog.ts'
import { clientFor, WAYS } from '../support/both-ways.ts'
import { failureOf, reply, type Route, serve } from '../support/server.ts'
import { altered, apiWith, Item, numbered, opened, pageOf, rows, shop } from './support.ts'

const links = paginate.link({ size: 'size' })

/** Two pages; the first has this Link header. */
const twoPages =
  (link: string): Route =>
  ({ url, headers }, response) =>
    url.includes('after=k')
      ? rows(2)
      : reply(response, 200, rows(1), { link: link.replace('HOST', headers.host!) })
const simple = twoPages('<?after=k>; rel=next')

describe.each(WAYS)('a link, %s', (way) => {
  test('is followed as given', async () => {
    const route = twoPages('<http://HOST/items?size=2&after=k>; rel="next"')
    const { items, server } = await shop(way, links, route, { defaultQuery: { lang: 'en' } })
    expect(
      await items.all({ pageSize: 2, query: { q: 'x' }, where: { kind: 'a', id: { in: [1] } } }),
    ).toEqual(rows(1, 2))
    expect(server.lines()[1]).toBe('GET /items?size=2&after=k')
  })

  test('that is repeated throws', async () => {
    let id = 0
    const { items, server } = await shop(way, links, (_, response) =>
      reply(response, 200, rows(++id), { link: '<?size=2&after=k>; rel=next' }),
    )
    expect(await failureOf(items.all({ pageSize: 2 }))).toBeInstanceOf(PaginationError)
    expect(server.requests).toHaveLength(2)
  })

  test('leaves no host and no secret in next, and gets them back when it is followed', async () => {
    const route = twoPages(
      '<http://HOST/items?k=key-of-the-app&client_secret=s3&page_token=t&after=k>; rel=next',
    )
    const { items, server } = await shop(way, links, route, {
      auth: apiKey({ query: 'k', value: 'key-of-the-app' }),
      defaultQuery: { client_secret: 's3' },
    })
    const { next } = await items.list()
    expect(opened(next)).not.toMatch(/127|key-of|s3/)
    await items.list({ after: next })
    expect(server.lines()[1]).toBe('GET /items?page_token=t&after=k&client_secret=s3&k=key-of-the-app')
  })

  test('cannot be given another filter, which it would ignore', async () => {
    const { items } = await shop(way, links, simple)
    const { next } = await items.list()
    expect(await failureOf(items.list({ after: next, where: { kind: 'a' } }))).toBeInstanceOf(InputError)
  })

  test('serves only the params that it came from', async () => {
    const items = resource({ path: '/shops/{shop}/items', entity: Item, pagination: links })
    const client = await clientFor(
      way,
      defineApi({ name: 'shop', resources: { items } }),
      (await serve(simple)).url,
    )
    const { next: after } = await client.items.list({ params: { shop: 1 } })
    expect(await failureOf(client.items.list({ params: { shop: 2 }, after }))).toBeInstanceOf(InputError)
    expect(await client.items.list({ params: { shop: 1 }, after })).toEqual({ items: rows(2) })
  })
})

test.each([
  ['<?a=1>; rel=prev, <?after=k>; rel=next', '/v1/items?after=k'],
  ['<?ids=1,2;3&after=k>;REL = "last Next"', '/v1/items?ids=1,2;3&after=k'],
  ['<?a=1>; title="a, <b>; rel=next"; rel=prev, <more?after=k#top>; rel=next', '/v1/more?after=k'],
  ['<?a=1>; rel=prev; rel=next, <?a=2>; rel=next; anchor="#x", </v2/x?after=k>; rel=next', '/v2/x?after=k'],
])('the Link header %s leads to %s', async (header, url) => {
  const server = await serve(twoPages(header))
  await clientOf(apiWith(links), `${server.url}/v1`).items.all()
  expect(server.lines()).toEqual(['GET /v1/items', `GET ${url}`])
})

test('a link to another origin is not followed', async () => {
  const other = await serve(() => [])
  const { items } = await shop('directly', links, twoPages(`<${other.url}/items>; rel=next`))
  expect(await failureOf(items.all())).toBeInstanceOf(PaginationError)
  expect(other.requests).toEqual([])
})

test('a write drops a cached page that a link put under another path', async () => {
  const pages = twoPages('</cursors/9?after=k>; rel=next')
  const { client, server } = await connect(apiWith(links, { cache: { ttl: 60_000 } }), pages)
  await client.items.all()
  await client.items.all()
  await client.items.delete(2)
  await client.items.all()
  expect(server.lines().filter((line) => line.includes('cursors'))).toHaveLength(2)
})

describe('a gateway', () => {
  const custom = paginate.custom<string>({
    request: ({ state }) => ({ headers: { 'x-from': state } }),
    read: () => ({ next: 'k' }),
  })
  const cursors = paginate.cursor({ next: { header: 'link' } })

  test.each([
    ['another URL', links, { link: '/admin?' }],
    ['another state for custom pagination', custom, { state: 'other' }],
    ['a link where pages have none', cursors, { link: '/admin?' }],
    ['a cursor that would spread into parameters', cursors, { state: { role: 'admin' } }],
    ['an oversized page', paginate.offset(), { pageSize: 1001 }],
    ['a page past maxSize', paginate.offset({ maxSize: 50 }), { pageSize: 51 }],
  ])('refuses a next that was given %s', async (_, pagination, changes) => {
    const { items, server } = await shop('through a gateway', pagination, simple)
    const after = altered((await items.list()).next, changes)
    expect(await failureOf(items.list({ after }))).toBeInstanceOf(InputError)
    expect(server.requests).toHaveLength(1)
  })

  test('sends no undeclared query from a next', async () => {
    const { items, server } = await shop('through a gateway', numbered, ({ url }) => pageOf(url, 30))
    await items
      .list({ after: altered((await items.list()).next, { query: { role: 'admin' } }) })
      .catch(() => {})
    expect(server.lines().join()).not.toContain('admin')
  })

  test('continues a link only from a client with its secret, while a direct client needs none', async () => {
    const pageSecret = 'shared by all instances'
    const { items, server } = await shop('through a gateway', links, simple, { pageSecret })
    const stranger = clientOf(apiWith(links), server.url).items
    const { next: after } = await clientOf(apiWith(links), server.url, { pageSecret }).items.list()
    expect(await items.all({ after })).toEqual(rows(2))
    expect(await stranger.all({ after })).toEqual(rows(2))
    for (const unknown of [(await stranger.list()).next, after!.split('.')[0]])
      expect(await failureOf(items.list({ after: unknown }))).toBeInstanceOf(InputError)
  })
})
