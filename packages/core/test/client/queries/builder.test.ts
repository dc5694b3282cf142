import { describe, expect, test } from 'vitest'
import { InputError, jsonServerDialect, NotFoundError } from '../../../src/index.ts'
import { clientFor, WAYS } from '../../support/both-ways.ts'
import { startJsonServer } from '../../support/json-server.ts'
import { failureOf } from '../../support/server.ts'
import { products, shopIn } from '../../support/shop.ts'

const shop = shopIn(jsonServerDialect())
const idsOf = (items: { id: number }[]) => items.map(({ id }) => id)

describe.each(WAYS)('a query of json-server, %s', (way) => {
  async function start() {
    const { url, lines } = await startJsonServer({ products, plain: products })
    const client = await clientFor(way, shop, url)
    return { client, products: client.products, lines }
  }

  test.each([
    [{ inStock: false }, [2, 4, 6, 8]],
    [{ id: { gt: 0, lt: 3 } }, [1, 2]],
    [{ id: { in: [2, 9], ne: 2 } }, [9]],
    [{ id: { notIn: [1, 2, 3], gt: 4, lte: 6 } }, [5, 6]],
    [{ id: { notIn: [] } }, [1, 2, 3, 4, 5, 6, 7, 8, 9]],
    [{ price: { gte: 12 } }, [8, 9]],
    [{ addedAt: { lt: new Date('2026-01-03') } }, [1, 2]],
    [{ city: 'Oslo' }, [1, 2]],
    [{ name: { contains: '.' } }, [1]],
    [{ name: { startsWith: '(a+' } }, [8]],
    [{ name: { endsWith: 'c' } }, [1, 2, 4]],
    [{ name: { in: ["it's", 'a&b=c', 'Ünï', '50%', 'x,y'] } }, [3, 4, 5, 6, 7]],
  ])('where %j', async (where, ids) => {
    const { products } = await start()
    expect(idsOf(await products.where(where).all())).toEqual(ids)
  })

  test('an empty `in` matches nothing, and asks nothing', async () => {
    const { products, lines } = await start()
    const none = products.where({ id: { in: [] } })
    expect([await none.all(), await none.count(), await none.exists()]).toEqual([[], 0, false])
    expect(lines).toEqual([])
  })

  test('steps add up, and leave the query that they came from as it was', async () => {
    const { products } = await start()
    const base = products.where({ city: 'Rome' }).orderBy('inStock')
    expect(
      idsOf(
        await base
          .orderBy('price', 'desc')
          .where({ id: { lte: 6 } })
          .all(),
      ),
    ).toEqual([6, 4, 5, 3])
    expect(idsOf(await base.all())).toEqual([4, 6, 8, 3, 5, 7, 9])
    expect(idsOf(await base.all({ query: { q: 'last' } }))).toEqual([9])
  })

  test('scopes combine', async () => {
    const { products } = await start()
    expect(idsOf(await products.scope('available').scope('under', 9).all())).toEqual([5, 3, 1])
  })

  test('a page carries its criteria on in `next`', async () => {
    const { products } = await start()
    const { next } = await products.list({ where: { inStock: true }, orderBy: '-id', pageSize: 2 })
    expect(idsOf((await products.list({ after: next })).items)).toEqual([5, 3])
  })

  test('first, exists and count each ask for one item', async () => {
    const { products, lines } = await start()
    const query = products.where({ inStock: true })
    expect((await query.orderBy('addedAt', 'desc').first())?.id).toBe(9)
    expect([await query.exists(), await query.count(), await query.limit(2).count()]).toEqual([true, 5, 2])
    expect(lines.map((line) => /_limit=\d+/.exec(line)?.[0])).toEqual(Array(4).fill('_limit=1'))
  })

  test('with no match, first gives undefined and firstOrFail throws', async () => {
    const { products } = await start()
    expect(await products.where({ id: 99 }).first()).toBeUndefined()
    expect((await products.firstOrFail()).id).toBe(1)
    const error = await failureOf(products.where({ id: 99 }).firstOrFail())
    expect(error).toBeInstanceOf(NotFoundError)
    expect(error.message).toContain('shop.products.list: no item matches the query')
  })

  test('limit holds across pages, and for a resource without pages', async () => {
    const { client, products } = await start()
    expect(idsOf(await products.limit(5).all({ pageSize: 2 }))).toEqual([1, 2, 3, 4, 5])
    expect(await products.limit(0).list()).toEqual({ items: [] })
    expect(idsOf((await client.plain.limit(2).list()).items)).toEqual([1, 2])
    expect(await client.plain.where({ inStock: true }).count()).toBe(5)
  })

  test('a local filter comes before limit and count, and stops fetching when it has enough', async () => {
    const { products, lines } = await start()
    const thirds = products.filter(({ id }) => id % 3 === 0)
    expect(idsOf(await thirds.limit(2).all())).toEqual([3, 6])
    expect(lines).toHaveLength(2)
    expect([await thirds.count(), (await thirds.first())?.id]).toEqual([3, 3])
    expect(await thirds.list()).toEqual({
      items: [expect.objectContaining({ id: 3 })],
      page: 1,
      next: expect.any(String),
    })
  })

  test('chunk has its own size, and can be looped over again', async () => {
    const { products } = await start()
    const chunks = products.chunk(5)
    for (let round = 0; round < 2; round++) {
      expect((await Array.fromAsync(chunks)).map(idsOf)).toEqual([
        [1, 2, 3, 4, 5],
        [6, 7, 8, 9],
      ])
    }
  })

  test.each([
    ['an undefined value', { id: undefined }, 'where.id'],
    ['no operator', { id: {} }, 'where.id'],
    ['an unknown operator', { id: { near: 1 } }, 'where.id'],
    ['an array in place of `in`', { id: [1] }, 'where.id'],
    ['an unknown field', { role: 'admin' }, 'where.role'],
    ['a write-only field', { pin: '1234' }, 'where.pin'],
    ['what the dialect cannot express', { city: null }, 'where.city'],
    ['two conditions on one parameter', { name: { contains: 'a', endsWith: 'c' } }, 'where.name'],
    ['a number in other units than the API', { weight: { gt: 2 } }, 'where.weight'],
    ['a date that the API has as a number', { seenAt: { gt: new Date(0) } }, 'where.seenAt'],
  ])('%s is an error, and is never dropped', async (_, where, field) => {
    const { products, lines } = await start()
    const error = await failureOf(products.where(where as object).all())
    expect(error).toBeInstanceOf(InputError)
    expect(Object.keys(error.fieldErrors)).toEqual([field])
    expect(lines).toEqual([])
  })

  test('a filter cannot replace a parameter that the request has', async () => {
    const { url, lines } = await startJsonServer({ products })
    const client = await clientFor(way, shop, url, { defaultQuery: { 'maker.city': 'Oslo' } })
    expect(await failureOf(client.products.where({ city: 'Rome' }).all())).toBeInstanceOf(InputError)
    const both = client.products.where({ inStock: true }).all({ query: { inStock: false } })
    expect(await failureOf(both)).toBeInstanceOf(InputError)
    expect(lines).toEqual([])
  })

  test('a wrong step throws at once', async () => {
    const { products } = await start()
    expect(() => products.limit(-1)).toThrow('shop.products.list: "limit"')
    expect(() => products.orderBy('id', 'up' as 'asc')).toThrow(InputError)
    expect(() => products.scope('toString' as 'available')).toThrow(InputError)
  })
})
