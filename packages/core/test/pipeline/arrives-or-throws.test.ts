import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { defineApi, endpoint, entity, InputError, paginate, resource } from '../../src/index.ts'
import { xml } from '../../src/xml.ts'
import { clientFor, WAYS } from '../support/both-ways.ts'
import { failureOf, serve } from '../support/server.ts'

const FORMATS = ['json', 'ndjson', 'form', 'multipart', 'auto', 'query'] as const

const api = defineApi({
  name: 'echo',
  queryStyle: { arrays: 'indices' },
  endpoints: Object.fromEntries(
    FORMATS.map((name) => [
      name,
      endpoint({
        method: 'POST',
        path: `/${name}`,
        ...(name !== 'query' && { bodyFormat: name, body: z.unknown() }),
      }),
    ]),
  ),
})

const key = fc.constantFrom('a', 'due_date', 'dueDate', 'é', 'a b', 'a&b=', 'constructor', 'length')
const ordinary = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 6 }),
  fc.constantFrom('', '0042', 'a,b', '+ %', '\r\n', null, true, 0, 1e21, 2n ** 64n, new Date(0)),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
)
const awkward = fc.constantFrom(
  undefined,
  NaN,
  new Date(NaN),
  '\ud83d',
  /x/,
  new Map([[1, 2]]),
  new Set([1]),
  new Error('x'),
)
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: ordinary, weight: 12 },
    { arbitrary: awkward, weight: 1 },
    { arbitrary: fc.array(tie('value'), { maxLength: 3 }), weight: 3 },
    { arbitrary: fc.dictionary(key, tie('value'), { maxKeys: 3, noNullPrototype: true }), weight: 3 },
  ),
}))
const values = fc.dictionary(key, value, { minKeys: 1, maxKeys: 3, noNullPrototype: true })

/** Every leaf as text, by its place. An empty list or object is a leaf too, so that losing one shows. */
function leavesOf(node, nullText, name = '') {
  if (node instanceof Date) return [[name, node.toISOString()]]
  if (node === null || typeof node !== 'object') return [[name, node === null ? nullText : String(node)]]
  const isList = Array.isArray(node)
  if (!isList && Object.getPrototypeOf(node) !== Object.prototype) return [[name, 'an opaque object']]
  const entries = Object.entries(node).filter(([, inner]) => isList || inner !== undefined)
  if (entries.length === 0) return name ? [[name, isList ? '[]' : '{}']] : []
  return entries.flatMap(([part, inner]) => leavesOf(inner, nullText, name ? `${name}[${part}]` : part))
}

/** Read with the platform's own parsers. */
async function received({ url, headers, bytes, text }) {
  const type = headers['content-type'] ?? ''
  if (type.includes('json'))
    return leavesOf(JSON.parse(text.replace(/(?<!["\d.])18446744073709551616/g, '"$&"')), 'null')
  if (!type) return [...new URL(url, 'http://echo.test').searchParams]
  return [...(await new Response(bytes, { headers: { 'content-type': type } }).formData())]
}

describe.each(WAYS)('%s', (way) => {
  // A gateway forwards only a query that has a schema.
  it.each(FORMATS.filter((format) => format !== 'query' || way === 'directly'))(
    'what a caller passes as %s arrives whole, or the call throws and sends nothing',
    async (format) => {
      const server = await serve(() => ({}))
      const client = await clientFor(way, api, server.url)
      const outcomes = { arrived: 0, threw: 0 }
      const property = fc.asyncProperty(values, async (given) => {
        server.requests.length = 0
        const input = format === 'query' ? { query: given } : { body: format === 'ndjson' ? [given] : given }
        const error = await client[format](input).then(
          () => undefined,
          (thrown) => thrown,
        )
        outcomes[error ? 'threw' : 'arrived']++
        const isJson = /json|auto/.test(format)
        expect(
          error ? [error instanceof InputError, server.requests] : await received(server.requests[0]),
        ).toEqual(error ? [true, []] : leavesOf(given, isJson ? 'null' : ''))
      })
      await fc.assert(property, { seed: 21, numRuns: 150 })
      expect(outcomes.arrived).toBeGreaterThan(60)
      expect(outcomes.threw).toBeGreaterThan(0)
    },
  )

  it('names an empty field of a form as the app spells it, and lets a create omit it', async () => {
    const Doc = entity({
      name: 'Doc',
      naming: 'snake_case',
      fields: { id: z.number(), tagNames: z.array(z.string()) },
      readonly: ['id'],
    })
    const docs = resource({ path: '/docs', entity: Doc, bodyFormat: 'form', wrap: 'doc' })
    const server = await serve(() => ({ id: 1, tag_names: [] }))
    const client = await clientFor(way, defineApi({ name: 'files', resources: { docs } }), server.url)
    const error = await failureOf(client.docs.update(1, { id: 1, tagNames: [] }))
    expect(Object.keys(error.fieldErrors)).toEqual(['tagNames'])
    await client.docs.create({ tagNames: [] })
    expect(server.lines()).toEqual(['POST /docs'])
  })
})

it.each([
  ['space', { query: { t: ['a b', 'c'] } }],
  ['pipe', { query: { t: ['a|b', 'c'] } }],
  ['comma', { body: { t: ['a,b', 'c'] }, bodyFormat: 'multipart' }],
])('throws for an item that contains the %s between items', async (arrays, request) => {
  const server = await serve(() => ({}))
  const client = await clientFor('directly', api, server.url, { queryStyle: { arrays } })
  const error = await failureOf(client.$raw({ method: 'POST', path: '/', ...request }))
  expect(error.fieldErrors).toEqual({ t: [expect.stringContaining('separates its items')] })
})

it('throws where pagination would replace a parameter that the caller set', async () => {
  const server = await serve(() => [])
  const list = endpoint({
    method: 'GET',
    path: '/',
    response: z.array(z.number()),
    pagination: paginate.page(),
  })
  const client = await clientFor('directly', defineApi({ name: 'paged', endpoints: { list } }), server.url)
  expect(await failureOf(client.list({ query: { page: 3 } }))).toMatchObject({
    fieldErrors: { page: [expect.any(String)] },
  })
  await client.list({ page: 3 })
  expect(server.lines()).toEqual(['GET /?page=3'])
})

describe.each(WAYS)("paging parameters in the caller's query, %s", (way) => {
  const Row = entity({ name: 'Row', fields: { id: z.number() } })
  async function connect(query) {
    const pagination = paginate.page({ size: 'per_page', defaultSize: 20 })
    const rows = resource({ path: '/rows', entity: Row, pagination, query })
    const server = await serve(({ url }) =>
      url.includes('page=2&') || url.endsWith('&page=2') ? [] : [{ id: 1 }],
    )
    const paged = defineApi({ name: 'paged', resources: { rows } })
    return { server, client: await clientFor(way, paged, server.url) }
  }

  it("sends the caller's size instead of the default size, on every page", async () => {
    const { client, server } = await connect(z.object({ per_page: z.number() }))
    await client.rows.all({ query: { per_page: 1 } })
    await client.rows.first({ query: { per_page: 50 } })
    expect(server.lines()).toEqual([
      'GET /rows?per_page=1&page=1',
      'GET /rows?per_page=1&page=2',
      'GET /rows?per_page=1&page=1',
    ])
  })

  it("replaces a schema's default", async () => {
    const { client, server } = await connect(z.object({ page: z.number().default(1) }))
    await client.rows.list({ page: 3 })
    expect(server.lines()).toEqual(['GET /rows?page=3&per_page=20'])
  })
})

describe.each(WAYS)('an update, %s', (way) => {
  const Doc = entity({
    name: 'Doc',
    fields: {
      id: z.number(),
      tags: z.array(z.string()).optional(),
      links: z.object({ link: z.array(z.string()) }).optional(),
    },
    readonly: ['id'],
  })
  async function connect(config) {
    const docs = resource({ path: '/docs', entity: Doc, ...config })
    const server = await serve(() => ({ id: 1 }))
    return {
      server,
      client: await clientFor(way, defineApi({ name: 'files', resources: { docs } }), server.url),
    }
  }

  it.each([{ bodyFormat: xml }, { bodyFormat: xml.with({ root: false }), wrap: 'doc' }])(
    'throws for an empty list that XML would omit',
    async (config) => {
      const { client, server } = await connect(config)
      expect(Object.keys((await failureOf(client.docs.update(1, { tags: [] }))).fieldErrors)).toEqual([
        'tags',
      ])
      await client.docs.update(1, { links: { link: [] } })
      await client.docs.replace(1, { tags: [] })
      expect(
        server.requests.filter(({ method }) => method !== 'GET').map(({ text }) => text.includes('<links/>')),
      ).toEqual([true, false])
    },
  )

  it('may be empty in a wrapped form', async () => {
    const { client, server } = await connect({ bodyFormat: 'form', wrap: 'doc' })
    await client.docs.update(1, {})
    expect(server.lines()).toEqual(['PATCH /docs/1'])
  })
})

const cycle = { a: {} }
cycle.a = cycle

it.each([
  ['NaN in a header', { headers: { 'x-count': NaN } }],
  ['an invalid date in a header', { headers: { 'x-since': new Date(NaN) } }],
  ['a symbol in JSON', { body: { a: Symbol('a') } }],
  ['half of a surrogate pair in the text of a form', { body: 'a=\ud83d', bodyFormat: 'form' }],
  ['a cycle in a query', { query: cycle }],
  ['a cycle in a form', { body: cycle, bodyFormat: 'form' }],
  ["a cycle under 'auto'", { body: cycle, bodyFormat: 'auto' }],
])('throws an InputError for %s', async (_, request) => {
  const server = await serve(() => ({}))
  const client = await clientFor('directly', api, server.url)
  expect(await failureOf(client.$raw({ method: 'POST', path: '/', ...request }))).toBeInstanceOf(InputError)
  expect(server.requests).toEqual([])
})
