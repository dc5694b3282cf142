import { expect, it } from 'vitest'
import { z } from 'zod'
import { createResponse, defineApi, entity, paginate, resource } from '../../src/index.ts'
import { clientOf } from '../support/blog.ts'

const Line = entity({ name: 'Line', fields: { id: z.number(), n: z.number() } })
const pagination = paginate.offset({ items: 'items', total: 'total' })
const orders = defineApi({
  name: 'orders',
  resources: { lines: resource({ path: '/lines', entity: Line, pagination }) },
})

function walk(total: number, pageAt: (offset: number) => object[], pageSize?: number) {
  const middleware = [
    async ({ url }) =>
      createResponse({ total, items: pageAt(Number(new URL(url).searchParams.get('offset'))) }),
  ]
  return clientOf(orders, 'http://127.0.0.1', { middleware }).lines.all({ pageSize })
}

it.each([
  [[1, 1, 2, 2, 2, 3, 3, 4, 4], undefined],
  [[1, 1, 2, 2, 2, 3, 3, 4, 4], 50],
  [[1, 2, 3, 3, 4, 5, 5], undefined],
])('keeps every row of %j, whose ids repeat across pages (size %s)', async (ids, pageSize) => {
  const rows = ids.map((id, n) => ({ id, n }))
  expect(await walk(rows.length, (offset) => rows.slice(offset, offset + 3), pageSize)).toEqual(rows)
})

it('knows a repeated item by its id after a short page, though it has changed', async () => {
  const shown = (offset: number) => [1, 2, 3, 4, 5].slice(offset, offset + 3).filter((id) => id !== 2)
  const rows = await walk(5, (offset) => shown(offset).map((id) => ({ id, n: offset })), 3)
  expect(rows.map(({ id }) => id)).toEqual([1, 3, 4, 5])
})
