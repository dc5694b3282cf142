import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { defineApi, endpoint, InputError } from '../../src/index.ts'
import { clientFor, WAYS } from '../support/both-ways.ts'
import { serve } from '../support/server.ts'

const api = defineApi({
  name: 'cars',
  endpoints: {
    bulk: endpoint({ method: 'GET', path: '/bulk/{ids}', params: { ids: z.array(z.string()) } }),
    bulkPdf: endpoint({ method: 'GET', path: '/bulk/{ids}', responseFormat: 'text', variant: 'pdf' }),
    paint: endpoint({
      method: 'POST',
      path: '/cars;{color}',
      params: { color: z.record(z.string(), z.number()) },
      paramStyle: { color: { separator: ';', pairs: true } },
    }),
    find: endpoint({
      method: 'GET',
      path: '/find',
      query: z.object({ filter: z.record(z.string(), z.string()) }),
      defaultQuery: { tenant: 'a' },
      queryStyle: { each: { filter: { objects: 'spread' } } },
    }),
  },
})

describe.each(WAYS)('%s', (way) => {
  async function start() {
    const server = await serve(() => ({}))
    return { server, client: await clientFor(way, api, server.url) }
  }

  it('keeps the parts of a list or an object in a path apart', async () => {
    const { client, server } = await start()
    await client.bulk({ params: { ids: ['a,b', 'c/d', '7'] } })
    await client.paint({ params: { color: { 'R;': 1, G: 2 } } })
    await client.bulkPdf({ params: { ids: '7' } })
    expect(server.lines()).toEqual(['GET /bulk/a%2Cb,c%2Fd,7', 'POST /cars;R%3B=1;G=2', 'GET /bulk/7'])
  })

  it.each([[[]], [['']], [['..']], [[1]], [[['a']]]])('rejects the list %j', async (ids) => {
    const { client, server } = await start()
    await expect(client.bulk({ params: { ids } } as never)).rejects.toThrow(InputError)
    expect(server.requests).toEqual([])
  })

  it('rejects a list for a placeholder that takes none', async () => {
    const { client } = await start()
    await expect(client.bulkPdf({ params: { ids: ['a'] } } as never)).rejects.toThrow(InputError)
  })

  it('spreads an object into the query, but not over another parameter', async () => {
    const { client, server } = await start()
    await client.find({ query: { filter: { color: 'red' } } })
    await expect(client.find({ query: { filter: { tenant: 'b' } } })).rejects.toThrow('filter.tenant')
    expect(server.lines()).toEqual(['GET /find?tenant=a&color=red'])
  })
})
