import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { defineApi, endpoint, entity, InputError } from '../../src/index.ts'
import { clientFor, WAYS } from '../support/both-ways.ts'
import { failureOf, serve } from '../support/server.ts'

const ids = z.array(z.number().optional())
const filter = z.record(z.string(), z.string().optional())
const either = z
  .object({ ids: ids.optional(), tags: ids.optional() })
  .refine((query) => query.ids ?? query.tags)

describe.each(WAYS)('an empty query value, %s', (way) => {
  async function setUp(method, query, options = {}) {
    const server = await serve(() => ({}))
    const posts = endpoint({ method, path: '/posts', query, naming: 'snake_case' })
    const client: any = await clientFor(
      way,
      defineApi({ name: 'a', endpoints: { posts } }),
      server.url,
      options,
    )
    return { server, client }
  }

  it.each([
    ['DELETE', z.object({ ids }), { ids: [] }, ['ids']],
    ['GET', z.object({ ids }), { ids: [] }, ['ids']],
    ['DELETE', z.object({ postIds: ids, tags: ids.optional() }), { postIds: [], tags: [] }, ['postIds']],
    ['DELETE', z.object({ ids: z.array(ids) }), { ids: [[]] }, ['ids']],
    [
      'DELETE',
      entity({ name: 'Q', fields: { postIds: ids }, naming: 'snake_case' }),
      { postIds: [] },
      ['postIds'],
    ],
    ['DELETE', z.object({ filter }), { filter: {} }, ['filter']],
    ['GET', z.object({ filter: z.object({ ids: ids.optional() }) }), { filter: { ids: [] } }, ['filter']],
    ['DELETE', z.object({ f: z.object({ ids, a: z.number() }) }), { f: { ids: [], a: 1 } }, ['f.ids']],
    [
      'DELETE',
      z.object({ or: z.array(z.object({ ids })) }),
      { or: [{ ids: [1] }, { ids: [] }] },
      ['or.1.ids'],
    ],
    ['DELETE', either, { ids: [], tags: [] }, ['ids', 'tags']],
  ])('is refused where it is required: %s, case %#', async (method, schema, query, names) => {
    const { server, client } = await setUp(method, schema)
    const error = await failureOf(client.posts({ query }))
    expect(Object.keys(error.fieldErrors)).toEqual(names)
    expect(server.lines()).toEqual([])
  })

  it.each([
    ['DELETE', z.object({ ids: ids.optional() }), { ids: [] }, '/posts'],
    ['GET', z.object({ ids: ids.default([]) }), {}, '/posts'],
    ['GET', z.object({ filter }), { filter: {} }, '/posts'],
    ['DELETE', either, { ids: [], tags: [1] }, '/posts?tags=1'],
  ])('is left out where nothing is lost: %s, case %#', async (method, schema, query, url) => {
    const { server, client } = await setUp(method, schema)
    await client.posts({ query })
    expect(server.lines()).toEqual([`${method} ${url}`])
  })

  it('is sent by a query style that can spell it', async () => {
    const queryStyle = (query) =>
      Object.entries(query)
        .map(([name, value]) => `${name}=${String(value)}`)
        .join('&')
    const { server, client } = await setUp('DELETE', z.object({ ids }), { queryStyle })
    await client.posts({ query: { ids: [] } })
    expect(server.lines()).toEqual(['DELETE /posts?ids='])
  })

  it.runIf(way === 'directly').each([{ ids: [undefined] }, { ids: [1], filter: { a: undefined } }])(
    'is refused when it holds only undefined: %j',
    async (query) => {
      const { client } = await setUp('DELETE', z.object({ ids, filter }))
      await expect(client.posts({ query: { filter: { a: 'b' }, ...query } })).rejects.toThrow(InputError)
    },
  )
})
