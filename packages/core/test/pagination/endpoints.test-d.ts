import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import { createClient, defineApi, endpoint, paginate } from '../../src/index.ts'

test('only an endpoint with pagination can be walked, with its own input and items', () => {
  const query = z.object({ q: z.string() })
  const response = z.array(z.string())
  const endpoints = {
    search: endpoint({ method: 'GET', path: '/search', query, response, pagination: paginate.link() }),
    tags: endpoint({ method: 'GET', path: '/tags', response }),
  }
  const client = createClient(defineApi({ name: 'shop', endpoints }), { baseUrl: 'http://127.0.0.1' })
  expectTypeOf(client.search.all({ query: { q: 'x' }, maxPages: 2 })).toEqualTypeOf<Promise<string[]>>()
  // @ts-expect-error The query is required.
  client.search.iterate()
  expectTypeOf(client.tags).not.toHaveProperty('iterate')
})
