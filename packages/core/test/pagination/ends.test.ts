import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { createResponse, paginate } from '../../src/index.ts'
import { clientOf } from '../support/blog.ts'
import { WAYS } from '../support/both-ways.ts'
import { failureOf, reply, type Route } from '../support/server.ts'
import { apiWith, idsOf, numbered, pageOf, range, rows, searchOf, shop } from './support.ts'

const items = 'data'
const uncounted = paginate.page({ items, size: 'size' })
const offsets = paginate.offset({ items, total: 'total' })

/** Answers a page past the end as Django REST framework does. */
const django =
  (count: number, total = count): Route =>
  ({ url }, response) => {
    const { data } = pageOf(url, count, 5)
    return data.length > 0 ? { data, total } : reply(response, 404, { detail: 'Invalid page.' })
  }

function hiding(url: string, total: number, hidden: number[], cap = 3) {
  const { offset, limit = cap } = searchOf(url)
  const cut = range(total).slice(Number(offset), Number(offset) + Math.min(Number(limit), cap))
  return { data: rows(...cut.filter((id) => !hidden.includes(id))), total }
}

describe.each(WAYS)('the end of a list, %s', (way) => {
  // A gateway keeps the API's faults from the browser.
  const refusal = (code: string) => (way === 'directly' ? { code } : { status: 502 })

  test('is a 404 for a page that was a guess', async () => {
    const list = (await shop(way, uncounted, django(10))).items
    expect(idsOf(await list.all({ concurrency: 3 }))).toEqual(range(10))
    expect(await list.count()).toBe(10)
    expect(await list.list({ after: (await list.list({ page: 2 })).next })).toEqual({ items: [] })
  })

  test.each([
    ['offset', paginate.offset({ items })],
    ['last id', paginate.cursor({ items, cursor: 'offset', next: { lastItem: 'id' } })],
  ])('is a 404 after the %s too', async (_name, style) => {
    const list = await shop(way, style, ({ url }, response) =>
      searchOf(url).offset === '2' ? reply(response, 404) : { data: rows(1, 2) },
    )
    expect(await list.items.all()).toEqual(rows(1, 2))
  })

  test('is a 404 for the page that a walk from midway makes sure of', async () => {
    const list = await shop(way, numbered, ({ url }, response) =>
      searchOf(url).page === '2' ? { data: rows(11, 12), total: 12 } : reply(response, 404),
    )
    expect(await list.items.all({ page: 2, pageSize: 10 })).toEqual(rows(11, 12))
  })

  test('is no 404 for the first page, a page asked for by number, or one that the API promised', async () => {
    const leading: Route = ({ url }, response) =>
      url.includes('cursor') ? reply(response, 404) : { data: rows(1), next: '?cursor=1' }
    const reads = [
      (await shop(way, uncounted, django(0))).items.all,
      async () => (await shop(way, uncounted, django(10))).items.list({ page: 3 }),
      (await shop(way, numbered, django(10, 15))).items.all,
      (await shop(way, paginate.link({ items, next: 'next' }), leading)).items.all,
      (await shop(way, paginate.cursor({ items, next: 'next' }), leading)).items.all,
    ]
    for (const read of reads) expect(await failureOf(read())).toMatchObject({ status: 404 })
  })

  test.each([
    paginate.link({ items, next: 'nextUrl', total: 'total' }),
    paginate.link({ items, total: 'total' }),
    paginate.cursor({ items, next: 'nextUrl', total: 'total' }),
    paginate.cursor({ items, next: { lastItem: 'uid' }, total: 'total' }),
  ])('is not a misspelt next where the total says more (%#)', async (style) => {
    const list = await shop(way, style, () => ({ data: rows(...range(5)), total: 10, next_url: '?p=2' }))
    expect(await failureOf(list.items.all())).toMatchObject(refusal('PAGINATION'))
  })

  test('is a next of null, whatever the total says', async () => {
    const style = paginate.link({ items, next: 'next', total: 'total' })
    const list = await shop(way, style, () => ({ data: rows(1), total: 2, next: null }))
    expect(await list.items.all()).toEqual(rows(1))
  })

  test.each([{}, { total: 0 }, { meta: { page: 1 }, error: null }])('is a page of %j', async (body) => {
    expect(await (await shop(way, numbered, () => body)).items.all()).toEqual([])
  })

  test.each([
    { results: [] },
    { nested: { results: rows(1) } },
    { total: 3 },
    { error: 'slow down' },
    { ok: false },
    { id: 1 },
    { data: {} },
  ])('is not a page of %j', async (body) => {
    const list = await shop(way, numbered, () => body)
    expect(await failureOf(list.items.all())).toMatchObject(refusal('SCHEMA'))
  })

  test('is not a page with no items key that the total promised', async () => {
    const list = await shop(way, numbered, ({ url }) => (url.includes('page=1') ? pageOf(url, 20) : {}))
    expect(await failureOf(list.items.all())).toMatchObject(refusal('SCHEMA'))
  })

  test.each([paginate.cursor({ items, next: 'next' }), paginate.link({ items, next: 'next' })])(
    'is an empty page that leads to itself (%#)',
    async (style) => {
      const list = await shop(way, style, ({ url }) => ({
        data: url.includes('cursor') ? [] : rows(1),
        next: '?cursor=a',
      }))
      expect(await list.items.all()).toEqual(rows(1))
      expect(await list.items.list({ after: (await list.items.list()).next })).toEqual({ items: [] })
    },
  )

  test('is not an empty page that leads to itself and says that more follows', async () => {
    const style = paginate.cursor({ items, next: 'next', hasMore: 'more' })
    const list = await shop(way, style, () => ({ data: [], next: 'a', more: true }))
    expect(await failureOf(list.items.all())).toMatchObject({ code: 'PAGINATION' })
  })

  test('comes after each item once, where the API hides one after cutting the page', async () => {
    const list = (await shop(way, offsets, ({ url }) => hiding(url, 9, [2]))).items
    for (const options of [{}, { pageSize: 3 }, { pageSize: 3, concurrency: 3 }]) {
      expect(idsOf(await list.all(options))).toEqual([1, ...range(7, 3)])
    }
    expect((await list.list({ after: (await list.list({ pageSize: 3 })).next })).items).toEqual(rows(4, 5))
  })

  test('is not one empty page where the total says more, but five', async () => {
    const list = await shop(way, numbered, ({ url }) => ({
      data: { 1: rows(1), 3: rows(3) }[searchOf(url).page!] ?? [],
      total: 5000,
    }))
    expect(await list.items.all()).toEqual(rows(1, 3))
    expect(list.server.requests).toHaveLength(8)
  })

  test('is not an API that ignores the offset', async () => {
    const list = await shop(way, offsets, () => ({ data: rows(1, 2), total: 9 }))
    for (const concurrency of [1, 3]) {
      expect(await failureOf(list.items.all({ concurrency }))).toMatchObject({ code: 'PAGINATION' })
    }
  })
})

test('a misspelt next names the keys that are there, and no value', async () => {
  const style = paginate.link({ items, next: 'nextUrl', total: 'total' })
  const list = await shop('directly', style, () => ({ data: rows(1), total: 10, links: { next: '?secret' } }))
  const { message } = await failureOf(list.items.list())
  expect(message).toContain('no "nextUrl" (the keys are: "data", "total", "links.next")')
  expect(message).not.toContain('secret')
})

test('offsets yield each shown item once, whichever are hidden', async () => {
  const client = clientOf(apiWith(offsets), 'http://127.0.0.1')
  const size = fc.integer({ min: 1, max: 12 })
  const hiddenIds = fc.uniqueArray(fc.integer({ min: 2, max: 30 }), { maxLength: 4 })
  await fc.assert(
    fc.asyncProperty(
      fc.nat(30),
      hiddenIds,
      fc.option(size, { nil: undefined }),
      size,
      size,
      async (total, hidden, pageSize, cap, concurrency) => {
        const hider = client.$with({
          middleware: [async ({ url }) => createResponse(hiding(url, total, hidden, cap))],
        })
        const shown = range(total).filter((id) => !hidden.includes(id))
        expect(idsOf(await hider.items.all({ pageSize, concurrency }))).toEqual(shown)
      },
    ),
    { seed: 12, numRuns: 500 },
  )
})

test('a next that holds a position and no hints opens', async () => {
  const after = Buffer.from('{"v":1,"operation":"items.list","pageSize":3,"state":[3,3]}').toString(
    'base64url',
  )
  const list = await shop('directly', offsets, ({ url }) => hiding(url, 9, []))
  expect(idsOf(await list.items.all({ after }))).toEqual(range(6, 4))
})
