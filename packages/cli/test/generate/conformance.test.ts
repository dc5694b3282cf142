import { describe, expect, it } from 'vitest'
import { arrayOf, imported, inQuery, integer, json, objectOf, reads, ref, text, writes } from './support.ts'

const inPath = (name: string) => ({ name, in: 'path', required: true, schema: text })
const optionalKeys = (properties: object) => objectOf(properties, { required: [] })
const named = (operationId: string, more: object = {}) => ({ operationId, tags: ['shop'], ...more })
const lossesOf = ({ report }: Awaited<ReturnType<typeof imported>>) =>
  report.losses.map(({ at, message }) => `${at}: ${message}`)

describe('a request', () => {
  it('keeps the dot that starts a segment before a placeholder', async () => {
    const get = reads(text, named('search', { parameters: [inPath('format')] }))
    const { client, lines } = await imported({ paths: { '/nearby/.{format}': { get } } }, {}, () => '')
    await client.shop.search({ params: { format: 'json' } })
    expect(lines()).toEqual(['GET /nearby/.json'])
  })

  it('sends a day as a day where a time is allowed too', async () => {
    const since = inQuery('since', {
      anyOf: ['date-time', 'date'].map((format) => ({ type: 'string', format })),
    })
    const get = reads({}, named('search', { parameters: [since] }))
    const { client, lines } = await imported({ paths: { '/events': { get } } })
    await client.shop.search({ query: { since: '2024-05-01' } })
    await client.shop.search({ query: { since: new Date(0) } })
    expect(lines()).toEqual([
      'GET /events?since=2024-05-01',
      'GET /events?since=1970-01-01T00%3A00%3A00.000Z',
    ])
  })

  it('keeps the free keys that are declared beside an anyOf', async () => {
    const anyOf = [optionalKeys({ card_brand: text }), optionalKeys({ seat_row: text })]
    const extra = { type: 'object', additionalProperties: text, anyOf }
    const { client, requests } = await imported(
      { paths: { '/pay': { post: writes(extra, extra, named('pay')) } } },
      {},
      () => ({ card_brand: 'visa', own_key: 'b' }),
    )
    const body = { cardBrand: 'visa', own_key: 'b' }
    expect(await client.shop.pay({ body })).toEqual(body)
    expect(JSON.parse(requests[0]!.text)).toEqual({ card_brand: 'visa', own_key: 'b' })
  })

  it('renames the keys of an entity that may also be any object, even with an unlisted value', async () => {
    const user = objectOf({ user_role: { type: 'string', enum: ['admin', 'guest'] } })
    const post = writes({ anyOf: [ref('User'), { type: 'object' }] }, ref('User'), named('add'))
    const description = { paths: { '/users': { post } }, components: { schemas: { User: user } } }
    const { client, requests } = await imported(description, {}, () => ({ user_role: 'admin' }))
    await client.shop.add({ body: { userRole: 'owner' } })
    await client.shop.add({ body: { other_key: 1 } })
    expect(requests.map((request) => request.text)).toEqual(['{"user_role":"owner"}', '{"other_key":1}'])
  })

  it('takes FormData for a multipart schema that names no parts, and reports it', async () => {
    const requestBody = { content: { 'multipart/form-data': { schema: text } } }
    const shop = await imported({
      paths: { '/files': { post: reads({}, named('upload', { requestBody })) } },
    })
    const body = new FormData()
    body.set('note', 'hello')
    await shop.client.shop.upload({ body })
    expect(shop.requests[0]!.text).toContain('name="note"\r\n\r\nhello')
    expect(lossesOf(shop)).toEqual([expect.stringContaining('names no parts')])
  })

  it('leaves Transfer-Encoding to HTTP', async () => {
    const parameters = [{ name: 'Transfer-Encoding', in: 'header', required: true, schema: text }]
    const { client, lines } = await imported({
      paths: { '/a': { post: reads({}, named('append', { parameters })) } },
    })
    await client.shop.append()
    expect(lines()).toEqual(['POST /a'])
  })

  it('reports the body of a GET, unless it can only be empty', async () => {
    const get = (more: object) => ({ get: writes({ type: 'object', ...more }, {}) })
    const shop = await imported({
      paths: { '/free': get({}), '/empty': get({ additionalProperties: false }) },
    })
    expect(lossesOf(shop)).toEqual(['GET /free: a GET cannot have a body, so it is left out'])
  })

  it('uses an HTTP scheme with a hyphen, and reports a key whose header cannot be sent', async () => {
    const securitySchemes = {
      signed: { type: 'http', scheme: 'shop-hmac' },
      key: { type: 'apiKey', in: 'header', name: 'API key' },
    }
    const shop = await imported({
      paths: { '/a': { get: reads({}, named('ping')) } },
      components: { securitySchemes },
    })
    await shop.connect({ credentials: { signed: 'abc' } }).shop.ping()
    expect(shop.requests[0]!.headers.authorization).toBe('shop-hmac abc')
    expect(lossesOf(shop)).toEqual([expect.stringMatching(/^key: this scheme has no authenticator/)])
  })
})

describe('a response', () => {
  const read = async (schema: object, body: unknown) => {
    const { client } = await imported(
      { paths: { '/a': { get: reads(schema, named('read')) } } },
      {},
      () => body,
    )
    return client.shop.read()
  }

  it('keeps a discriminator that is not among the properties', async () => {
    const point = objectOf({ x: integer }, { discriminator: { propertyName: 'kind' } })
    expect(await read(point, { x: 1, kind: 'Point' })).toEqual({ x: 1, kind: 'Point' })
  })

  it('has the schema of a media type that is listed a second time, with a charset', async () => {
    const content = {
      'application/json': {},
      'application/json; charset=utf-8': { schema: objectOf({ pet_id: text }) },
    }
    const get = named('read', { responses: { 200: { content } } })
    const { client } = await imported({ paths: { '/a': { get } } }, {}, () => ({ pet_id: '1' }))
    expect(await client.shop.read()).toEqual({ petId: '1' })
  })

  it('is bytes for an object with the format "file"', async () => {
    expect(await read({ type: 'object', format: 'file' }, 1)).toEqual(new Uint8Array([49]))
  })

  it.each([{ results: [] }, undefined])(
    'may be the page %j, with none of the keys of its meta',
    async (body) => {
      const page = optionalKeys({ results: arrayOf(objectOf({ id: text })), region: text })
      const parameters = [inQuery('page', integer)]
      const get = named('search', { parameters, responses: { 200: json(page), 204: {} } })
      const { client } = await imported({ paths: { '/pets': { get } } }, {}, () => body)
      const drift: unknown[] = []
      client.$on('drift', (event: unknown) => drift.push(event))
      expect(await client.shop.search()).toMatchObject({ items: [], meta: {} })
      expect(drift).toEqual([])
    },
  )
})

it("does not take a POST with pages for a resource's create", async () => {
  const [pet, page] = [
    objectOf({ id: text }),
    objectOf({ items: arrayOf(objectOf({ id: text })), total: integer }),
  ]
  const post = writes(optionalKeys({ offset: integer, limit: integer }), page, { operationId: 'searchPets' })
  const paths = {
    '/pets': { get: reads(arrayOf(pet)), post },
    '/pets/{id}': { get: reads(pet, { parameters: [inPath('id')] }) },
  }
  const { report, counts } = await imported({ paths })
  expect(counts).toMatchObject({ resources: 1, paginated: 1 })
  expect(report.operations.find(({ method }) => method === 'POST')!.name).not.toMatch(/create$/)
})

it('reports that a free-form response with pages must hold an array', async () => {
  const get = reads(
    { type: 'object' },
    { parameters: [inQuery('offset', integer), inQuery('limit', integer)] },
  )
  expect(lossesOf(await imported({ paths: { '/pets': { get } } }))).toEqual([
    expect.stringContaining('is taken for a list'),
  ])
})

describe("a resource's envelope", () => {
  const lossesFor = async (list: object, item: object, responses: object = {}) =>
    lossesOf(
      await imported({
        paths: {
          '/pets': { get: { responses: { 200: json(list), ...responses } } },
          '/pets/{id}': { get: reads(item, { parameters: [inPath('id')] }) },
        },
        components: { schemas: { Pet: objectOf({ id: text }) } },
      }),
    )
  const data = arrayOf(ref('Pet'))

  it('is no loss where it holds only the item or the list', async () => {
    expect(await lossesFor(objectOf({ data }), objectOf({ pet: ref('Pet') }))).toEqual([])
  })

  it('is a loss where the item is optional', async () => {
    expect(await lossesFor(data, optionalKeys({ pet: ref('Pet') }))).toEqual([
      'GET /pets/{id}: "pet" is optional, but a response without it has no item, and throws',
    ])
  })

  it('is a loss where a list has other keys, or a 202 with no body', async () => {
    const list = objectOf({ data, tags: arrayOf(text) }, { required: ['tags'] })
    expect(await lossesFor(list, ref('Pet'), { 202: {} })).toEqual([
      expect.stringContaining('omits what is beside its items, such as "tags"'),
      'GET /pets: a 202 has no list, and throws',
      expect.stringContaining('a response with only "tags" throws'),
    ])
  })
})
