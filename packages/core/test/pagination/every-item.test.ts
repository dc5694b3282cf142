import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createResponse, paginate, type Pagination } from '../../src/index.ts'
import { clientOf } from '../support/blog.ts'
import { apiWith, idsOf, range, rows, searchOf } from './support.ts'

const items = 'data'
const size = 'size'
const STYLES: Record<string, Pagination> = {
  'page with a total': paginate.page({ items, size, total: 'total' }),
  'page with a page count': paginate.page({ items, size, pageCount: 'pages' }),
  'page with a count endpoint': paginate.page({ items, size, total: { path: '/count', at: 'total' } }),
  'page alone': paginate.page({ items, size }),
  'page from 0': paginate.page({ items, size, page: 'index', firstPage: 0 }),
  'offset with a total': paginate.offset({ items, limit: size, total: 'total' }),
  'offset alone': paginate.offset({ items, limit: size }),
  cursor: paginate.cursor({ items, size, cursor: 'offset', next: 'cursor' }),
  'last id': paginate.cursor({ items, size, cursor: 'offset', next: { lastItem: 'id' }, hasMore: 'more' }),
  'Link header': paginate.link({ items, size }),
  'next URL': paginate.link({ items, size, next: 'url' }),
  custom: paginate.custom<number>({
    items,
    sized: true,
    request: ({ state, pageSize }) => ({ query: { offset: state, size: pageSize } }),
    read: ({ items: found, position }) => ({
      next: found.length > 0 ? (position.state ?? 0) + found.length : undefined,
    }),
  }),
}

/** An API that understands every style, and silently caps the size. */
function answer(url: string, total: number, cap: number) {
  const query = searchOf(url)
  const full = Math.min(Number(query.size ?? cap), cap)
  const start = Number(query.offset ?? Number(query.index ?? Number(query.page ?? 1) - 1) * full)
  const more = start + full < total
  const next = more ? `/items?size=${query.size}&offset=${start + full}` : null
  const data = rows(...range(total).slice(start, start + full))
  const body = {
    data,
    total,
    pages: Math.ceil(total / full),
    more,
    cursor: more ? start + full : null,
    url: next,
  }
  return createResponse(body, { headers: next ? { link: `<${next}>; rel=next` } : {} })
}

test.each(Object.entries(STYLES))(
  '%s yields each item once, for any total, page size, cap and start',
  async (name, pagination) => {
    const client = clientOf(apiWith(pagination), 'http://127.0.0.1')
    const upTo = (max: number) => fc.integer({ min: 1, max })
    const cases = fc.tuple(fc.nat(40), upTo(12), upTo(12), upTo(4), upTo(/^(page|offset)/.test(name) ? 4 : 1))
    await fc.assert(
      fc.asyncProperty(cases, async ([total, pageSize, cap, concurrency, page]) => {
        const capped = client.$with({ middleware: [async ({ url }) => answer(url, total, cap)] })
        const skipped = (page - 1) * (name.startsWith('page') ? Math.min(pageSize, cap) : pageSize)
        expect(idsOf(await capped.items.all({ page, pageSize, concurrency }))).toEqual(
          range(total).slice(skipped),
        )
      }),
      {
        seed: 4,
        numRuns: 200,
        // The second page of small ones looks like the last of large ones.
        examples: name.startsWith('page') ? [[[15, 10, 5, 1, 2]]] : [],
      },
    )
  },
)
