import { describe, expect, test } from 'vitest'
import { paginate } from '../../src/index.ts'
import { clientFor, WAYS } from '../support/both-ways.ts'
import { startJsonServer } from '../support/json-server.ts'
import { apiWith, gathered, idsOf, range } from './support.ts'

const total = { header: 'X-Total-Count' }
const STYLES = {
  page: paginate.page({ page: '_page', size: '_limit', defaultSize: 10, total }),
  offset: paginate.offset({ offset: '_start', limit: '_limit', defaultSize: 10, total }),
  link: paginate.link({ page: '_page', size: '_limit', defaultSize: 10, total }),
}
const data = { items: range(25).map((id) => ({ id, kind: id % 2 ? 'odd' : 'even' })) }

describe.each(WAYS)('json-server, %s', (way) => {
  describe.each(Object.entries(STYLES))('by %s', (_, pagination) => {
    async function start() {
      const server = await startJsonServer(data)
      const another = async () =>
        (await clientFor(way, apiWith(pagination), server.url, { pageSecret })).items
      return { server, items: await another(), another }
    }
    const pageSecret = 'shared by all instances'

    test('one walk gives the same items six times, with one request for each page', async () => {
      const { server, items } = await start()
      const walk = items.iterate()
      expect(server.lines).toEqual([])
      for (let turn = 0; turn < 6; turn++) expect(idsOf(await gathered(walk))).toEqual(range(25))
      expect(server.lines).toHaveLength(18)
    })

    test('another client resumes from next, with its filter and page size', async () => {
      const { items, another } = await start()
      const first = await items.list({ where: { kind: 'even' }, pageSize: 5 })
      expect([idsOf(first.items), first.total]).toEqual([[2, 4, 6, 8, 10], 12])
      const rest = await gathered((await another()).pages({ after: first.next }))
      expect(rest.map((page) => idsOf(page.items))).toEqual([
        [12, 14, 16, 18, 20],
        [22, 24],
      ])
      expect(rest[1]).not.toHaveProperty('next')
    })

    test('a walk heeds its start page, its limits and its concurrency', async () => {
      const { items } = await start()
      expect(idsOf(await items.all({ page: 2, pageSize: 4, maxPages: 2 }))).toEqual(range(8, 5))
      expect(idsOf(await items.all({ pageSize: 4, maxItems: 6 }))).toEqual(range(6))
      expect(idsOf(await items.where({ kind: 'odd' }).all({ pageSize: 2, concurrency: 4 }))).toEqual(
        range(25).filter((id) => id % 2),
      )
    })
  })
})
