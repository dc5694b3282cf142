import { describe, expect, it } from 'vitest'
import { generate } from '../../src/generate/generate.ts'
import {
  arrayOf,
  imported,
  inQuery,
  integer,
  json,
  objectOf,
  reads,
  ref,
  text,
  typeErrors,
  writes,
} from './support.ts'

const tags = ['Pet Store']
const Pet = objectOf({ id: { ...integer, readOnly: true }, pet_name: text })
const shop = {
  paths: {
    '/shops/{id}/pets': {
      get: reads(arrayOf(ref('Pet')), { tags }),
      post: writes(objectOf({ pet_name: text, notify: text }), ref('Pet'), { tags }),
    },
    '/shops/{id}/pets/{pet_id}': {
      get: reads(ref('Pet'), { tags }),
      patch: writes(ref('Pet'), ref('Pet'), { tags }),
      delete: { tags, responses: { 204: {} } },
    },
    '/shops/{id}/pets/{pet_id}/adopt': { post: reads(ref('Pet'), { tags }) },
    '/shops/{id}/pets/{pet_id}/tags/{tag}': { put: reads({}, { tags, operationId: 'pet-store/tag' }) },
    '/v1/search': { get: reads(arrayOf(ref('Pet')), { operationId: 'default' }) },
  },
  components: { schemas: { Pet } },
}

describe('a list with its item', () => {
  it('is a resource with its actions, and every operation is named', () => {
    expect(
      generate(shop).report.operations.map(({ method, path, name }) => `${method} ${path} ${name}`),
    ).toEqual([
      'GET /shops/{id}/pets petStore.pets.list',
      'POST /shops/{id}/pets petStore.pets.create',
      'GET /shops/{id}/pets/{pet_id} petStore.pets.get',
      'PATCH /shops/{id}/pets/{pet_id} petStore.pets.update',
      'DELETE /shops/{id}/pets/{pet_id} petStore.pets.delete',
      'POST /shops/{id}/pets/{pet_id}/adopt petStore.pets.adopt',
      'PUT /shops/{id}/pets/{pet_id}/tags/{tag} petStore.tag',
      'GET /v1/search search.default',
    ])
  })

  it('has its lists refreshed by every write that concerns them', async () => {
    const pet = { id: 7, pet_name: 'Rex' }
    const { connect, lines, dir } = await imported(shop, {}, (url, method) =>
      method === 'GET' && !url.pathname.endsWith('7') ? [pet] : pet,
    )
    const { petStore, search } = connect({ cache: { ttl: 60_000 } })
    const params = { shopId: 1 }
    const refetched = async (write: () => Promise<unknown>) => {
      await Promise.all([petStore.pets.all({ params }), search.default()])
      await write()
      const from = lines().length
      await Promise.all([petStore.pets.all({ params }), search.default()])
      return lines().slice(from).toSorted()
    }
    const both = ['GET /shops/1/pets', 'GET /v1/search']
    expect(await refetched(() => petStore.pets.get(7, { params }))).toEqual([])
    expect(await refetched(() => petStore.pets.create({ petName: 'A', notify: 'x' }, { params }))).toEqual(
      both,
    )
    expect(await refetched(() => petStore.pets.adopt({ params: { ...params, id: 7 } }))).toEqual(both)
    expect(await refetched(() => petStore.pets.delete(7, { params }))).toEqual(both)
    expect(await refetched(() => petStore.tag({ params: { id: 1, petId: 7, tag: 'a' } }))).toEqual([
      'GET /shops/1/pets',
    ])
    expect(await typeErrors(dir)).toBe('')
  })

  it.each([
    ['{issue_number}', { id: integer, number: integer }, { id: 1, number: 2 }, '2'],
    ['{name}', { metadata: objectOf({ name: text }) }, { metadata: { name: 'a' } }, 'a'],
  ])('saves a draft to the item that %s names', async (param, fields, item, id) => {
    const paths = {
      '/issues': { get: reads(arrayOf(ref('Issue'))) },
      [`/issues/${param}`]: { get: reads(ref('Issue')), put: writes(ref('Issue'), ref('Issue')) },
    }
    const components = { schemas: { Issue: objectOf({ ...fields, title: text }) } }
    const { client, lines, requests, dir } = await imported({ paths, components }, {}, () => ({
      ...item,
      title: 'A',
    }))
    const draft = client.issues.edit(await client.issues.get(id))
    draft.values.title = 'B'
    await draft.save()
    expect([lines().at(-1), JSON.parse(requests.at(-1)!.text), await typeErrors(dir)]).toEqual([
      `PUT /issues/${id}`,
      { ...item, title: 'B' },
      '',
    ])
  })

  it('is no resource where its id is in doubt, until a correction names it', () => {
    const Tag = objectOf({ id: text, name: text })
    const description = {
      paths: { '/tags': { get: reads(arrayOf(ref('Tag'))) }, '/tags/{tag}': { get: reads(ref('Tag')) } },
      components: { schemas: { Tag } },
    }
    const { counts, report } = generate(description)
    expect([counts.resources, report.doubts.map(({ topic }) => topic)]).toEqual([0, ['resource']])
    expect(
      generate(description, { schemas: { Tag: { id: 'name', name: 'Label' } } }).files.get('tags.ts'),
    ).toContain("extend(Label, { id: 'name' })")
  })
})

describe('pagination', () => {
  const items = arrayOf(objectOf({ id: text }))
  const limit = inQuery('limit', integer)
  const all = ['a', 'b', 'c'].map((id) => ({ id }))
  const part = (isSecond: unknown) => (isSecond ? all.slice(2) : all.slice(0, 2))
  const list = (parameters: object[], schema: object, more = {}) => ({
    paths: {
      '/things': {
        get: { operationId: 'find', parameters, responses: { 200: { ...json(schema), ...more } } },
      },
    },
  })

  it.each<[string, object[], object, (query: URLSearchParams, url: URL) => unknown]>([
    [
      'pages',
      [inQuery('page', { ...integer, default: 1 }), limit],
      items,
      (query) => part(query.get('page') === '2'),
    ],
    [
      'pages from 0',
      [inQuery('page', { ...integer, default: 0 })],
      items,
      (query) => part(query.get('page') === '1'),
    ],
    [
      'skip',
      [inQuery('skip', integer), limit],
      objectOf({ hits: items, total: integer }),
      (query) => ({ hits: part(query.get('skip') === '2'), total: 3 }),
    ],
    [
      'a next URL',
      [],
      objectOf({ data: items, links: objectOf({ next: text }) }),
      (query, url) => ({ data: part(query.size), links: { next: query.size ? null : `${url.href}?x=1` } }),
    ],
    [
      'a cursor',
      [inQuery('pageToken')],
      objectOf({ things: items, nextPageToken: text }),
      (query) => ({ things: part(query.size), nextPageToken: query.size ? '' : 't' }),
    ],
    [
      "Stripe's form",
      [inQuery('starting_after'), limit],
      objectOf({ data: items, has_more: { type: 'boolean' } }),
      (query) => ({ data: part(query.get('starting_after') === 'b'), has_more: !query.size }),
    ],
    [
      "Kubernetes' form",
      [inQuery('continue'), limit],
      objectOf({ items, metadata: { properties: { continue: text } } }),
      (query) => ({ items: part(query.size), metadata: query.size ? {} : { continue: 'c' } }),
    ],
    [
      'offsets beside a marker',
      [inQuery('marker'), inQuery('offset', integer), limit],
      objectOf({ entries: items, next_marker: text }),
      (query) => ({ entries: all.slice(Number(query.get('offset'))).slice(0, 2) }),
    ],
  ])('walks %s', async (_, parameters, schema, answer) => {
    const { client, report } = await imported(list(parameters, schema), {}, (url) =>
      answer(url.searchParams, url),
    )
    expect([await client.things.find.all(), report.doubts]).toEqual([all, []])
  })

  it('follows a Link header that is declared', () => {
    expect(generate(list([limit], items, { headers: { Link: {} } })).files.get('things.ts')).toContain(
      "paginate.link({ size: 'limit', confirm: true })",
    )
  })

  it.each([
    ['a cursor that no answer gives', [inQuery('cursor'), limit], items],
    ['two lists in one answer', [inQuery('offset', integer), limit], objectOf({ cats: items, dogs: items })],
  ])('reports a doubt for %s', (_, parameters, schema) => {
    const { counts, report } = generate(list(parameters, schema))
    expect([counts.paginated, report.doubts.map(({ at }) => at)]).toEqual([0, ['GET /things']])
  })

  it('gives a resource in doubt no all(), and a correction gives it back', async () => {
    const { paths } = list([inQuery('cursor')], items)
    const description = { paths: { ...paths, '/things/{id}': { get: reads(items.items) } } }
    expect((await imported(description)).client.things.all).toBeUndefined()
    const operations = { find: { pagination: { style: 'page', page: 'page' }, cache: { ttl: 60_000 } } }
    const { client, lines } = await imported(description, { operations }, (url) =>
      part(url.search === '?page=2'),
    )
    expect([await client.things.all(), await client.things.all(), lines().length]).toEqual([all, all, 2])
  })
})

it('sends parameters, forms and credentials as they are described', async () => {
  const ids = arrayOf(integer)
  const parameters = [
    { ...inQuery('ids', ids), explode: false },
    { ...inQuery('filter', objectOf({ a_b: text })), style: 'deepObject' },
    inQuery('paging', objectOf({ from_row: integer })),
    { name: 'X-Tenant', in: 'header', required: true, schema: text },
    { name: 'file_path', in: 'path', schema: text },
  ]
  const form = {
    content: {
      'application/x-www-form-urlencoded': {
        schema: objectOf({ line_ids: ids }),
        encoding: { line_ids: { style: 'deepObject' } },
      },
    },
  }
  const { connect, requests } = await imported({
    paths: {
      '/files/{file_path}': { post: { operationId: 'send', parameters, requestBody: form } },
      '/ping': { get: { security: [] } },
    },
    components: { securitySchemes: { app_key: { type: 'apiKey', in: 'header', name: 'X-Key' } } },
  })
  const client = connect({ credentials: { appKey: 'k' } })
  const query = { ids: [1, 2], filter: { aB: 'c' }, fromRow: 3 }
  await client.files.send({
    params: { filePath: 'a/b' },
    query,
    headers: { 'X-Tenant': 't' },
    body: { lineIds: [4] },
  })
  await client.ping.getPing()
  expect(requests).toMatchObject([
    {
      line: 'POST /files/a/b?ids=1,2&filter%5Ba_b%5D=c&from_row=3',
      text: 'line_ids%5B0%5D=4',
      headers: { 'x-key': 'k', 'x-tenant': 't' },
    },
    { headers: expect.not.objectContaining({ 'x-key': 'k' }) },
  ])
})

it('tells apart operations whose ids or paths are the same', () => {
  const get = { operationId: 'toString', tags: ['index'] }
  const { report, files } = generate({
    paths: { '/a': { get, put: get }, '/a#again': { get }, '/a?beta=true': { get } },
  })
  expect([new Set(report.operations.map(({ name }) => name)).size, [...files.keys()]]).toEqual([
    4,
    ['indexApi.ts', 'index.ts'],
  ])
})

it('chooses operations, and writes only the schemas that they use', () => {
  const names = (options: object) => generate(shop, options).report.operations.map(({ name }) => name)
  expect(names({ tags: ['petStore'], exclude: ['* /shops/{id}/pets/*'] })).toEqual([
    'petStore.getShopsPets',
    'petStore.postShopsPets',
  ])
  expect(generate(shop, { include: ['pet-store/*'] }).files.has('schemas.ts')).toBe(false)
})

it.each([
  { tags: ['pets'] },
  { exclude: ['/nothing'] },
  { operations: { gone: {} } },
  { schemas: { Gone: {} } },
])('refuses %j, which matches nothing', (options) => {
  expect(() => generate(shop, options)).toThrow('matches no')
})
