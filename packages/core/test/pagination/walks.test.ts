import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { defineApi, endpoint, InputError, LimitError, paginate, PaginationError } from '../../src/index.ts'
import { connect } from '../support/blog.ts'
import { clientFor, WAYS } from '../support/both-ways.ts'
import { failureOf, gate, reply, serve } from '../support/server.ts'
import { apiWith, gathered, idsOf, Item, numbered, pageOf, range, rows, searchOf, shop } from './support.ts'

const cursors = paginate.cursor({ items: 'data', next: 'next' })

describe.each(WAYS)('a walk, %s', (way) => {
  test('skips nothing where 100 are asked for and the API gives 20', async () => {
    const style = paginate.page({ size: 'size', items: 'data' })
    const { items } = await shop(way, style, ({ url }) => pageOf(url, 70, 20))
    expect(idsOf(await items.all({ pageSize: 100 }))).toEqual(range(70))
  })

  test('fetches no more once the loop breaks', async () => {
    const { items, server } = await shop(way, numbered, ({ url }) => pageOf(url, 70))
    for await (const { id } of items.iterate()) if (id === 20) break
    expect(server.lines()).toEqual(['GET /items?page=1', 'GET /items?page=2'])
  })

  test('gives no next on a page that maxItems cuts short', async () => {
    const { items } = await shop(way, numbered, ({ url }) => pageOf(url, 70))
    const pages = await gathered(items.pages({ pageSize: 10, maxItems: 15 }))
    expect(pages.map((page) => [page.items.length, 'next' in page])).toEqual([
      [10, true],
      [5, false],
    ])
  })

  test('goes on past empty pages that have a cursor', async () => {
    const { items } = await shop(way, cursors, ({ url }) => {
      const at = Number(searchOf(url).cursor ?? 0)
      return at < 3 ? { data: [], next: at + 1 } : { data: rows(1), next: '' }
    })
    expect(await items.all()).toEqual(rows(1))
  })

  test('throws where the API ignores the page parameter, before it yields an item twice', async () => {
    const { items } = await shop(way, numbered, () => pageOf('', 70))
    const seen: number[] = []
    const loop = async () => {
      for await (const { id } of items.iterate()) seen.push(id)
    }
    expect(await failureOf(loop())).toMatchObject({ code: 'PAGINATION', operation: 'items.list' })
    expect(seen).toEqual(range(10))
  })

  test('asks a count endpoint with the same query and filters, at the start and the end', async () => {
    const style = paginate.page({ items: 'data', total: { path: '/items/count' } })
    const { items, server } = await shop(way, style, ({ url }) =>
      url.includes('count') ? 30 : pageOf(url, 30),
    )
    const pages = await gathered(items.pages({ query: { q: 'x' }, where: { kind: 'a' } }))
    expect(pages.map(({ total, page, pageCount }) => [total, page, pageCount])).toEqual(
      range(3).map((page) => [30, page, 3]),
    )
    expect(server.lines().filter((line) => line.includes('count'))).toEqual(
      Array(2).fill('GET /items/count?kind=a&q=x'),
    )
  })

  test('sends paging parameters in headers', async () => {
    const style = paginate.cursor({
      in: 'header',
      cursor: 'X-From',
      size: 'X-Size',
      next: { header: 'X-Next' },
    })
    const { items, server } = await shop(way, style, ({ headers }, response) =>
      headers['x-from'] ? rows(2) : reply(response, 200, rows(1), { 'x-next': 'k' }),
    )
    expect(await items.all({ pageSize: 1 })).toEqual(rows(1, 2))
    expect(server.requests[1]).toMatchObject({ url: '/items', headers: { 'x-from': 'k', 'x-size': '1' } })
  })

  test('of an endpoint sends paging parameters in its POST body, which must be repeated to resume', async () => {
    const pagination = paginate.cursor({ in: 'body', cursor: 'paging.from', items: 'data', next: 'next' })
    const body = z.object({ text: z.string() }).optional()
    const search = endpoint({ method: 'POST', path: '/search', body, response: Item, pagination })
    const server = await serve(({ json }) =>
      json.paging ? { data: rows(2) } : { data: rows(1), next: [1, 'a'] },
    )
    const client = await clientFor(way, defineApi({ name: 'shop', endpoints: { search } }), server.url)
    expect(await client.search.all({ body: { text: 'x' } })).toEqual(rows(1, 2))
    expect(server.requests.map(({ json }) => json)).toEqual([
      { text: 'x' },
      { text: 'x', paging: { from: [1, 'a'] } },
    ])
    const { next } = await client.search({ body: { text: 'x' } })
    expect(await failureOf(client.search({ after: next }))).toMatchObject({
      fieldErrors: { body: [expect.any(String)] },
    })
  })

  test('with concurrency throws the first failure in its turn', async () => {
    const { items } = await shop(way, numbered, ({ url }, response) =>
      Number(searchOf(url).page) > 2 ? reply(response, 404) : pageOf(url, 70),
    )
    const seen: number[] = []
    const loop = async () => {
      for await (const { id } of items.iterate({ concurrency: 5 })) seen.push(id)
    }
    expect(await failureOf(loop())).toMatchObject({ status: 404 })
    expect(seen).toEqual(range(20))
  })
})

test.each([1, 3, 150])('cursors that go in a circle of %i throw', async (length) => {
  let id = 0
  const { items } = await shop('directly', cursors, ({ url }) => ({
    data: rows(++id),
    next: (Number(searchOf(url).cursor ?? 0) + 1) % length,
  }))
  expect(await failureOf(items.all())).toBeInstanceOf(PaginationError)
  expect(id).toBeLessThanOrEqual(length > 100 ? 3 * length : length + 1)
})

test('a wrong guess at the offsets ahead loses no item', async () => {
  const { items } = await shop('directly', paginate.offset({ items: 'data', total: 'total' }), ({ url }) => {
    const offset = Number(searchOf(url).offset)
    return { data: rows(...range(30).slice(offset, offset + (offset === 5 ? 2 : 5))), total: 30 }
  })
  expect(idsOf(await items.all({ concurrency: 3 }))).toEqual(range(30))
})

test('all() refuses at once where the total passes its limit, and otherwise on reaching it', async () => {
  const feed = endpoint({ method: 'GET', path: '/items', response: Item, pagination: numbered })
  const api = defineApi({ name: 'shop', endpoints: { feed } })
  const { client, server } = await connect(api, ({ url }) => pageOf(url, 10_001))
  expect(await failureOf(client.feed.all())).toBeInstanceOf(LimitError)
  expect(server.requests).toHaveLength(1)
  expect(await failureOf(client.feed.all({ page: 2, allLimit: 15 }))).toBeInstanceOf(LimitError)
  expect(server.requests).toHaveLength(3)
  expect(await client.feed.all({ maxItems: 12 })).toHaveLength(12)
})

test('a write drops the cached count with the list', async () => {
  let total = 3
  const api = apiWith(paginate.page({ items: 'data', total: { path: '/count' } }), { cache: { ttl: 60_000 } })
  const { client } = await connect(api, ({ url, method }) =>
    method === 'DELETE' ? --total : url === '/count' ? total : pageOf(url, total),
  )
  expect(await client.items.count()).toBe(3)
  await client.items.delete(3)
  expect(await client.items.count()).toBe(2)
})

test.each([{ maxItems: -1 }, { maxPages: 1.5 }, { concurrency: 0 }, { page: 2 }, { pageSize: 5 }])(
  'a walk by cursor with %o is refused before any request',
  async (options) => {
    const { items, server } = await shop('directly', cursors, () => ({ data: [] }))
    expect(await failureOf(items.all(options))).toBeInstanceOf(InputError)
    expect(server.requests).toEqual([])
  },
)

test('a walk with concurrency yields in order, looks only so far ahead, and aborts the rest on a break', async () => {
  const second = gate()
  const closed: string[] = []
  const { items, server } = await shop('directly', numbered, async ({ url }, response) => {
    const page = Number(searchOf(url).page)
    if (page === 2) await second.opened
    if (page <= 3) return pageOf(url, 500)
    response.on('close', () => closed.push(url))
    return undefined
  })
  const walk = items.pages({ concurrency: 3 })[Symbol.asyncIterator]()
  await walk.next()
  await vi.waitFor(() => expect(server.requests).toHaveLength(4), 5000)
  second.open()
  expect([(await walk.next()).value.page, (await walk.next()).value.page]).toEqual([2, 3])
  await vi.waitFor(() => expect(server.requests).toHaveLength(6), 5000)
  await walk.return!()
  await vi.waitFor(() => expect(closed).toHaveLength(3), 5000)
})
