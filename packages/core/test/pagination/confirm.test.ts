import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { defineApi, endpoint, paginate, type Pagination, PaginationError } from '../../src/index.ts'
import { clientFor, WAYS } from '../support/both-ways.ts'
import { serve } from '../support/server.ts'
import { apiWith, gathered, idsOf, range, rows, searchOf, shop } from './support.ts'

type Query = Record<string, string | undefined>
/** A body, or a status to fail with. */
type Api = (query: Query) => object | number

const confirm = true
const slice = (total: number, from: number, size = 4) => rows(...range(total).slice(from, from + size))
const fromZero =
  (total: number): Api =>
  ({ page = 0 }) => ({ data: slice(total, Number(page) * 4), total })
const fromOne =
  (total: number): Api =>
  ({ page = 1 }) => ({ data: slice(total, Math.max(Number(page) - 1, 0) * 4), total })
const pages = (more: object = {}) => paginate.page({ size: 'size', items: 'data', confirm, ...more })
const offsets = (more: object = {}) => paginate.offset({ items: 'data', confirm, ...more })
const cursors = (more: object = {}) => paginate.cursor({ items: 'data', next: 'next', confirm, ...more })

describe.each(WAYS)('a pagination with confirm, %s', (way) => {
  async function open(pagination: Pagination, api: Api) {
    const queries: Query[] = []
    const { items } = await shop(way, pagination, (request, response) => {
      queries.push(searchOf(request.url))
      const body = api(queries.at(-1)!)
      const status = typeof body === 'number' ? body : 200
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
    })
    const byHand = async (pageSize?: number) => {
      let page = await items.list({ pageSize })
      const all = [...page.items]
      while (page.next) all.push(...(page = await items.list({ after: page.next })).items)
      return all
    }
    const readers = [
      byHand,
      (pageSize?: number) => items.all({ pageSize }),
      (pageSize?: number) => items.all({ pageSize, concurrency: 3 }),
      (pageSize?: number) => gathered(items.iterate({ pageSize })),
      async (pageSize?: number) => (await gathered(items.pages({ pageSize }))).flatMap((page) => page.items),
    ]
    return { items, queries, readers }
  }
  async function expectAll(pagination: Pagination, api: Api, total: number, pageSize?: number) {
    for (const read of (await open(pagination, api)).readers)
      expect(idsOf(await read(pageSize))).toEqual(range(total))
  }
  async function expectError(pagination: Pagination, api: Api, message: RegExp) {
    for (const read of (await open(pagination, api)).readers) {
      const error: unknown = await read().catch((thrown: unknown) => thrown)
      expect(error).toBeInstanceOf(PaginationError)
      expect((error as Error).message).toMatch(message)
    }
  }

  it.each([0, 1, 4, 8, 13])('reads all %i items, whichever number the first page has', async (total) => {
    for (const api of [fromZero(total), fromOne(total)])
      for (const options of [{}, { total: 'total' }, { firstPage: 0 }, { firstPage: 0, total: 'total' }])
        await expectAll(pages(options), api, total)
  })

  it.each([400, 404, { data: [] }])('goes on to page 1 where page 0 returns %j', async (refusal) => {
    await expectAll(pages({ firstPage: 0 }), (query) => (query.page === '0' ? refusal : fromOne(9)(query)), 9)
  })

  it('repeats nothing where a request without a page number returns more than a page', async () => {
    for (const first of [6, 10])
      await expectAll(
        pages(),
        (query) => (query.page ? fromOne(10)(query) : { data: slice(10, 0, first) }),
        10,
      )
  })

  it('jumps to a page, whichever number the first has', async () => {
    for (const api of [fromZero(13), fromOne(13)]) {
      const { items } = await open(pages({ total: 'total' }), api)
      expect(await items.list({ page: 2 })).toMatchObject({ items: rows(5, 6, 7, 8), page: 2 })
      expect(idsOf(await items.all({ page: 3 }))).toEqual(range(5, 9))
    }
    expect((await (await open(pages(), fromOne(3))).items.list({ page: 2 })).items).toEqual([])
  })

  it('makes one request for the first page', async () => {
    const { items, queries } = await open(pages(), fromOne(13))
    await items.list()
    expect(queries).toEqual([{}])
  })

  it.each([3, 8, 13])('throws where a stated first page of 1 skipped some of %i items', async (total) => {
    await expectError(pages({ firstPage: 1, total: 'total' }), fromZero(total), /"firstPage"/)
  })

  it('reads all items where the size is capped or ignored', async () => {
    for (const pageSize of [2, 100]) {
      await expectAll(pages(), fromOne(13), 13, pageSize)
      await expectAll(pages({ total: 'total' }), fromZero(13), 13, pageSize)
      await expectAll(offsets(), ({ offset }) => ({ data: slice(13, Number(offset)) }), 13, pageSize)
    }
  })

  it.each([3, 8])('ends where a flag says so, after %i items, and asks for no page beyond', async (total) => {
    const api: Api = ({ page = 1 }) => {
      const from = (Number(page) - 1) * 4
      return from < total ? { data: slice(total, from), has_more: from + 4 < total } : 400
    }
    await expectAll(pages(), api, total)
  })

  it('goes on where a flag says so, past a wrong total or an empty page', async () => {
    const from = (offset: number) => ({ data: slice(9, offset), total: 4, meta: { hasMore: offset + 4 < 9 } })
    await expectAll(offsets({ total: 'total' }), ({ offset }) => from(Number(offset)), 9)
    const gapped = [rows(1, 2), [], rows(3)]
    await expectAll(
      pages({ firstPage: 1 }),
      ({ page }) => ({ data: gapped[Number(page) - 1], has_more: page !== '3' }),
      3,
    )
  })

  it('throws where a flag promises items that nothing leads to', async () => {
    await expectError(cursors(), () => ({ data: rows(1), next: null, has_more: true }), /"next"/)
    await expectError(pages({ firstPage: 1 }), () => ({ data: [], has_more: true }), /check the names/)
  })

  it('ignores the flag of something else', async () => {
    await expectAll(cursors(), () => ({ data: rows(1), next: null, facets: { has_more: true } }), 1)
  })

  it('throws where the field of the cursor only repeats the request', async () => {
    await expectError(
      cursors({ next: 'cursor' }),
      () => ({ data: rows(1), cursor: null, next_cursor: 'a' }),
      /"next"/,
    )
  })

  it.each([0, -1, '0'])('ends at the cursor %j where that leads to the first page', async (last) => {
    const from = (offset: number) => ({ data: slice(9, offset), next: offset + 4 < 9 ? offset + 4 : last })
    await expectAll(cursors(), ({ cursor = 0 }) => from(Math.max(Number(cursor), 0)), 9)
  })

  it('takes the cursor out of a link', async () => {
    await expectAll(
      cursors(),
      ({ cursor }) => (cursor === 'a b' ? { data: rows(2) } : { data: rows(1), next: '/items?cursor=a+b' }),
      2,
    )
  })

  it('accepts a total that grows behind the cursor', async () => {
    const api: Api = ({ cursor }) =>
      cursor ? { data: rows(2), total: 3 } : { data: rows(1), next: 'a', total: 2 }
    await expectAll(cursors({ total: 'total' }), api, 2)
  })

  it('throws where items without an id come again with a field that changes', async () => {
    let time = 0
    const data = () => ['a', 'b'].map((name) => ({ name, time: time++ }))
    const server = await serve((_, response) =>
      response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify({ data: data() })),
    )
    const list = endpoint({
      method: 'GET',
      path: '/items',
      response: z.array(z.unknown()),
      pagination: pages(),
    })
    const client = await clientFor(way, defineApi({ name: 'shop', endpoints: { list } }), server.url)
    await expect(client.list.all()).rejects.toBeInstanceOf(PaginationError)
  })

  it('goes on after a short page', async () => {
    await expectAll(
      offsets(),
      ({ offset }) => ({ data: slice(13, Number(offset), offset === '4' ? 2 : 4) }),
      13,
    )
  })

  it('ends where the page after a short one is that page again, or is rejected', async () => {
    await expectAll(pages(), ({ page = 1 }) => fromOne(10)({ page: `${Math.min(Number(page), 3)}` }), 10)
    await expectAll(pages(), (query) => (Number(query.page) > 3 ? 400 : fromOne(10)(query)), 10)
  })

  it('throws where the page, offset or cursor is ignored', async () => {
    const same = () => ({ data: slice(9, 0), next: `${Math.random()}`, total: 9 })
    for (const options of [{}, { firstPage: 1 }, { total: 'total' }])
      await expectError(pages(options), same, /correct "page"/)
    await expectError(offsets(), same, /correct "offset"/)
    await expectError(cursors(), same, /correct "cursor"/)
  })

  it('reads offsets that count from 1', async () => {
    const api: Api = ({ offset }) => ({ data: slice(10, Math.max(Number(offset) - 1, 0)), total: 10 })
    for (const options of [{}, { total: 'total' }, { firstOffset: 1, limit: false }])
      await expectAll(offsets(options), api, 10)
  })

  it('reads offsets that must be a multiple of the size', async () => {
    await expectAll(
      offsets({ total: 'total' }),
      ({ offset }) => (Number(offset) % 4 ? 400 : { data: slice(10, Number(offset)), total: 10 }),
      10,
    )
  })

  it('throws where the offset counts pages', async () => {
    await expectError(offsets(), ({ offset }) => fromZero(13)({ page: offset }), /use the "page" style/)
  })

  it('throws where the page counts items', async () => {
    await expectError(
      pages(),
      ({ page = 0 }) => ({ data: slice(13, Number(page)) }),
      /use the "offset" style/,
    )
  })

  it('throws where cursors go in a circle', async () => {
    const next = (cursor: number) => (cursor === 6 ? 2 : cursor + 1)
    await expectError(
      cursors(),
      ({ cursor = 0 }) => ({ data: rows(Number(cursor)), next: next(Number(cursor)) }),
      /"cursor"|before/,
    )
    await expectError(
      cursors(),
      ({ cursor = 0 }) => ({ data: [], next: next(Number(cursor)) }),
      /"cursor"|before/,
    )
  })

  it('throws where the cursor is missing and the response shows that more follows', async () => {
    await expectError(cursors(), () => ({ data: rows(1), meta: { next_token: 'a' } }), /correct "next"/)
    await expectError(cursors(), () => ({ data: rows(1), hasMore: true }), /correct "next"/)
    await expectError(cursors({ hasMore: 'more' }), () => ({ data: rows(1), more: true }), /"next"/)
    const stopsEarly: Api = ({ cursor }) =>
      cursor ? { data: rows(2), total: 3 } : { data: rows(1), next: 'a', total: 3 }
    await expectError(cursors({ total: 'total' }), stopsEarly, /"next" or "total"/)
    await expectAll(cursors(), () => ({ data: rows(1, 2) }), 2)
  })

  it('finds the array where the definition does not say', async () => {
    const api: Api = ({ page = 1 }) => ({ errors: [], result: { pets: slice(6, (Number(page) - 1) * 4) } })
    await expectAll(paginate.page({ confirm }), api, 6)
    const { items } = await open(paginate.page({ confirm }), () => ({ cats: rows(1), dogs: rows(2) }))
    await expect(items.list()).rejects.toMatchObject({ code: way === 'directly' ? 'SCHEMA' : 'SERVER' })
  })

  it('takes a body without an array for an empty page only if it holds no data', async () => {
    await expectAll(paginate.page({ confirm }), () => ({ total: 0, page: 1, data: null }), 0)
    const { items } = await open(paginate.page({ confirm }), () => ({ rex: { age: 3 } }))
    await expect(items.list()).rejects.toMatchObject({ code: way === 'directly' ? 'SCHEMA' : 'SERVER' })
  })

  it('resumes from a next that was stored without confirm', async () => {
    const stored = Buffer.from('{"v":1,"operation":"items.list","state":[2,4]}').toString('base64url')
    const { items } = await open(pages(), fromOne(13))
    expect(idsOf(await items.all({ after: stored }))).toEqual(range(9, 5))
  })

  it('caches the probe like any page', async () => {
    const server = await serve((request, response) => {
      response
        .writeHead(200, { 'content-type': 'application/json' })
        .end(JSON.stringify(fromOne(9)(searchOf(request.url))))
    })
    const { items } = await clientFor(
      way,
      apiWith(pages({ total: 'total' }), { cache: { ttl: 600_000 } }),
      server.url,
    )
    const [first, second] = await Promise.all([items.all(), items.all()])
    expect([first, second, await items.all()].map(idsOf)).toEqual([range(9), range(9), range(9)])
    expect(server.requests).toHaveLength(4)
  })

  it('sends a firstOnly parameter without a cursor, and never with one', async () => {
    const { items, queries } = await open(
      paginate.cursor({ items: 'data', next: 'next', firstOnly: ['q'] }),
      ({ cursor }) => (cursor ? { data: rows(2) } : { data: rows(1), next: 'a' }),
    )
    await items.all({ query: { q: 'x' } })
    expect(queries).toEqual([{ q: 'x' }, { cursor: 'a' }])
  })
})
