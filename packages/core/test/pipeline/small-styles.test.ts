import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import {
  apiKey,
  belongsTo,
  combineAuth,
  createClient,
  defineApi,
  endpoint,
  entity,
  hasMany,
  jsonApiInclude,
  paginate,
  resource,
  SchemaError,
} from '../../src/index.ts'
import { fakeBackend } from '../../src/testing.ts'
import { connect } from '../support/blog.ts'
import { clientFor, WAYS } from '../support/both-ways.ts'
import { failureOf, reply, serve } from '../support/server.ts'

const ids = z.array(z.number())
const Facets = entity({
  name: 'Facets',
  fields: { facetCounts: z.record(z.string(), z.number()) },
  naming: 'snake_case',
})
const Person = entity({
  name: 'Person',
  fields: { id: z.string(), name: z.string() },
  keys: { name: 'attributes.name' },
})
const api = defineApi({
  name: 'shop',
  resources: {
    hits: resource({
      path: '/hits',
      entity: entity({ name: 'Hit', fields: { id: z.number() } }),
      pagination: paginate.offset({ items: 'hits', total: 'total', meta: Facets }),
    }),
    articles: resource({
      path: '/articles',
      entity: entity({ name: 'Article', fields: { id: z.string() } }),
      unwrap: 'data',
    }),
    people: resource({ path: '/people', entity: Person, unwrap: 'data' }),
  },
  relations: {
    articles: {
      author: belongsTo('people', jsonApiInclude('author')),
      editors: hasMany('people', jsonApiInclude('editors')),
    },
  },
  endpoints: {
    find: endpoint({
      method: 'GET',
      path: '/find',
      query: z.object({ a: ids, b: ids, c: ids, d: ids, filter: z.object({ open: z.boolean() }) }),
      queryStyle: { each: { b: 'comma', c: 'pipe', d: 'space', filter: 'json' } },
    }),
    upload: endpoint({
      method: 'POST',
      path: '/upload',
      body: z.object({ about: z.object({ tags: ids }), note: z.string() }),
      bodyFormat: 'multipart',
      queryStyle: { each: { about: 'json' } },
    }),
  },
})

describe.each(WAYS)('%s', (way) => {
  async function start(body: unknown) {
    const server = await serve(() => body)
    return { server, client: await clientFor(way, api, server.url) }
  }

  it('writes each parameter in its own style', async () => {
    const { client, server } = await start({})
    await client.find({ query: { a: [1, 2], b: [1, 2], c: [1, 2], d: [1, 2], filter: { open: true } } })
    expect(server.lines()).toEqual(['GET /find?a=1&a=2&b=1,2&c=1%7C2&d=1%202&filter=%7B%22open%22%3Atrue%7D'])
  })

  it('sends a JSON part', async () => {
    const { client, server } = await start({})
    await client.upload({ body: { about: { tags: [1] }, note: 'n' } })
    expect(server.requests[0].text).toContain(
      'name="about"\r\nContent-Type: application/json\r\n\r\n{"tags":[1]}\r\n',
    )
    expect(server.requests[0].text).toContain('name="note"\r\n\r\nn\r\n')
  })

  it("gives a page's other keys, and only the declared ones", async () => {
    const { client } = await start({ hits: [{ id: 1 }], total: 1, facet_counts: { red_ish: 1 }, debug: 'x' })
    const meta = { facetCounts: { red_ish: 1 } }
    expect(await client.hits.list()).toEqual({ items: [{ id: 1 }], total: 1, meta })
    expect(await client.hits.limit(1).filter(Boolean).list()).toEqual({ items: [{ id: 1 }], meta })
  })

  it("reads JSON:API's included", async () => {
    const [ann, bob] = ['1', '2'].map((id) => ({ type: 'people', id }))
    const { client, server } = await start({
      data: [
        {
          type: 'articles',
          id: '1',
          relationships: { author: { data: bob }, editors: { data: [ann, bob] } },
        },
      ],
      included: [
        { ...ann, attributes: { name: 'Ann' } },
        { ...bob, attributes: { name: 'Bob' } },
      ],
    })
    const people = [
      { id: '1', name: 'Ann' },
      { id: '2', name: 'Bob' },
    ]
    expect(await client.articles.all({ include: ['author', 'editors'] })).toEqual([
      { id: '1', author: people[1], editors: people },
    ])
    expect(server.lines()).toEqual(['GET /articles?include=author,editors'])
  })
})

it('refuses a document that leaves out what was included', async () => {
  const { client } = await connect(api, () => ({
    data: { id: '1', relationships: { author: { data: { type: 'people', id: '2' } } } },
  }))
  await expect(client.articles.get('1', { include: ['author'] })).rejects.toThrow(SchemaError)
})

it("makes up a page's other keys in a fake backend", async () => {
  const transport = fakeBackend(api, { hits: [{ id: 1 }] })
  expect((await createClient(api, { baseUrl: 'https://shop.test', transport }).hits.list()).meta).toEqual({
    facetCounts: {},
  })
})

it('sends a key as a cookie beside others, and hides it in an error', async () => {
  const auth = combineAuth(
    apiKey({ cookie: 'sid', value: 'long;secret\r\nx' }),
    apiKey({ cookie: 'app', value: 'b' }),
  )
  const { client, server } = await connect(
    api,
    ({ headers }, response) =>
      reply(response, 403, { message: `no ${/sid=([^;]+)/.exec(headers.cookie!)![1]}` }),
    { auth, headers: { cookie: 'lang=en; sid=old' } },
  )
  const error = await failureOf(client.hits.list())
  expect(server.requests[0].headers.cookie).toBe('lang=en; sid=long%3Bsecret%0D%0Ax; app=b')
  expect(error.apiMessage).toBe('no [redacted]')
})
