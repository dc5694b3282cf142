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
  Reply,
  text,
  typeErrors,
  writes,
} from './support.ts'

const one = (method: string, operation: object, path = '/things', more = {}) => ({
  paths: { [path]: { [method]: { operationId: 'run', tags: ['api'], ...operation } } },
  ...more,
})
const binary = { ...text, format: 'binary' }
const usageOf = (code: string) =>
  `import { createApiClient } from './index.js'\nconst { api } = createApiClient({ baseUrl: '' })\n${code}`

it.each(['application/vnd.shop+json;version=7', 'application/json; v=2.0'])(
  'keeps the parameters of %s',
  async (type) => {
    const content = { [type]: { schema: objectOf({ a: text }) } }
    const { client, requests } = await imported(
      one('post', { requestBody: { content }, responses: { 200: { content } } }),
    )
    await client.api.run({ body: { a: 'a' } })
    expect(requests[0]!.headers).toMatchObject({ accept: type, 'content-type': type })
  },
)

it('validates JSON and multipart each by its own schema', async () => {
  const content = {
    'application/json': { schema: objectOf({ title: text, fileKey: text }) },
    'multipart/form-data': { schema: objectOf({ title: text, file: binary }) },
  }
  const { client, requests, dir } = await imported(
    one('post', reads({}, { requestBody: { required: true, content } })),
  )
  await client.api.run({ body: { title: 'a', fileKey: 'k' } })
  await client.api.run({ body: { title: 'a', file: new File(['bytes'], 'a.txt') } })
  expect(requests[0]!.text).toBe('{"title":"a","fileKey":"k"}')
  expect(requests[1]!.text).toMatch(/name="file"; filename="a.txt"[^]*bytes/)
  await expect(client.api.run({ body: { title: 'a' } })).rejects.toThrow('is required')
  expect(await typeErrors(dir)).toBe('')
})

describe('a file', () => {
  const bytes = new TextEncoder().encode('%PDF-1.7')
  const progress = json(objectOf({ percent: integer }))

  it.each(['application/pdf', 'application/vnd.ms-excel'])(
    'of %s is decoded and typed by status',
    async (type) => {
      const replies = [new Reply(202, 'application/json', '{"percent":5}'), new Reply(200, type, '%PDF-1.7')]
      const responses = { 200: { content: { [type]: { schema: binary } } }, 202: progress }
      const { client, dir, requests } = await imported(one('get', { responses }), {}, () => replies.shift())
      expect([await client.api.run(), new Uint8Array(await client.api.run())]).toEqual([
        { percent: 5 },
        bytes,
      ])
      expect(requests[0]!.headers.accept).toBe(`${type}, application/json`)
      const usage =
        'const result = await api.run()\nexport const n: number = result instanceof Uint8Array ? 100 : result.percent'
      expect(await typeErrors(dir, usageOf(usage))).toBe('')
    },
  )

  it('is returned to a call that accepts it in place of JSON, and by an endpoint of its own', async () => {
    const content = { ...progress.content, 'application/pdf': { schema: binary } }
    const { client, requests } = await imported(
      one('get', { responses: { 200: { content } } }),
      {},
      () => new Reply(200, 'application/pdf', '%PDF-1.7'),
    )
    expect(new Uint8Array(await client.api.run({ headers: { Accept: 'application/pdf' } }))).toEqual(bytes)
    expect(new Uint8Array(await client.api.runPdf())).toEqual(bytes)
    expect(requests.map(({ headers }) => headers.accept)).toEqual(['application/pdf', 'application/pdf'])
    await expect(client.api.run()).rejects.toThrow('must be an object')
  })
})

describe("OpenAPI's table of styles", () => {
  const values = [
    [text, 'blue'],
    [arrayOf(text), ['blue', 'black']],
    [
      { type: 'object', additionalProperties: integer },
      { R: 100, G: 200 },
    ],
  ] as const

  it.each([
    ['path', 'matrix', false, ';color=blue', ';color=blue,black', ';color=R,100,G,200'],
    ['path', 'matrix', true, ';color=blue', ';color=blue;color=black', ';R=100;G=200'],
    ['path', 'label', false, '.blue', '.blue,black', '.R,100,G,200'],
    ['path', 'label', true, '.blue', '.blue.black', '.R=100.G=200'],
    ['path', 'simple', false, 'blue', 'blue,black', 'R,100,G,200'],
    ['path', 'simple', true, 'blue', 'blue,black', 'R=100,G=200'],
    ['header', 'simple', false, 'blue', 'blue,black', 'R,100,G,200'],
    ['header', 'simple', true, 'blue', 'blue,black', 'R=100,G=200'],
    ['query', 'form', false, '?color=blue', '?color=blue,black', '?color=R,100,G,200'],
    ['query', undefined, undefined, '?color=blue', '?color=blue&color=black', '?R=100&G=200'],
    ['query', 'spaceDelimited', false, '?color=blue', '?color=blue%20black', '?color=R%20100%20G%20200'],
    ['query', 'pipeDelimited', false, '?color=blue', '?color=blue%7Cblack', '?color=R%7C100%7CG%7C200'],
    [
      'query',
      'deepObject',
      true,
      '?color=blue',
      '?color%5B0%5D=blue&color%5B1%5D=black',
      '?color%5BR%5D=100&color%5BG%5D=200',
    ],
  ])('%s, %s, explode %s', async (place, style, explode, ...expected) => {
    const paths = values.map(([schema], index) => [
      `/${index}/cars${place === 'path' ? '{color}' : ''}`,
      {
        get: reads(
          {},
          {
            tags: ['api'],
            operationId: `run${index}`,
            parameters: [{ name: 'color', in: place, style, explode, schema }],
          },
        ),
      },
    ])
    const { client, requests } = await imported({ paths: Object.fromEntries(paths) })
    const option = { path: 'params', query: 'query', header: 'headers' }[place]!
    for (const [index, [, color]] of values.entries())
      await client.api[`run${index}`]({ [option]: { color } })
    expect(requests.map(({ line, headers }) => headers.color ?? line.split('/cars')[1])).toEqual(expected)
  })

  it('types a list and an object in a path and a header', async () => {
    const parameters = [
      { name: 'ids', in: 'path', schema: arrayOf({ ...integer, format: 'int64' }) },
      { name: 'rgb', in: 'path', schema: objectOf({ red_value: integer }) },
      { name: 'x-ids', in: 'header', schema: arrayOf(integer) },
    ]
    const { client, dir, lines } = await imported(one('get', reads({}, { parameters }), '/bulk/{ids}/{rgb}'))
    const input = "{ params: { ids: [1, 2], rgb: { red_value: 1 } }, headers: { 'x-ids': [1] } }"
    await client.api.run({ params: { ids: [1, 2], rgb: { red_value: 1 } } })
    expect([lines(), await typeErrors(dir, usageOf(`await api.run(${input})`))]).toEqual([
      ['GET /bulk/1,2/red_value,1'],
      '',
    ])
  })
})

it('omits null from a query', async () => {
  const parameters = [inQuery('limit', { anyOf: [integer, { type: 'null' }] }), inQuery('q')]
  const { client, lines } = await imported(one('post', reads({}, { parameters })))
  await client.api.run({ query: { limit: null, q: '' } })
  expect(lines()).toEqual(['POST /things?q='])
})

it.each(['', 'https://shop.test'])("calls a path's own server beside the base URL (%#)", async (origin) => {
  const description = one('get', reads({}), '/things', { servers: [{ url: `${origin}/v1` }] })
  Object.assign(description.paths['/things']!, { servers: [{ url: `${origin}/v2` }] })
  const { connect, lines, baseUrl } = await imported(description)
  await connect({ baseUrl: `${baseUrl}/v1` }).api.run()
  await connect({ baseUrl: `${baseUrl}/proxy/v1/` }).api.run()
  expect(lines()).toEqual(['GET /v2/things', 'GET /proxy/v2/things'])
})

it('sends each operation the credentials of its own schemes', async () => {
  const bearer = { type: 'http', scheme: 'bearer' }
  const key = { type: 'apiKey', in: 'header', name: 'x-key' }
  const securitySchemes = { user: bearer, admin: bearer, login: { type: 'http', scheme: 'basic' }, key }
  const needs = { a: undefined, b: [{ admin: [], key: [] }], c: [{ login: [] }], d: undefined }
  const paths = Object.entries(needs).map(([name, security]) => [
    `/${name}`,
    { get: reads({}, { tags: ['api'], operationId: name, security }) },
  ])
  const description = {
    paths: Object.fromEntries(paths),
    security: [{ user: [] }],
    components: { securitySchemes },
  }
  const { connect, requests, dir } = await imported(description)
  const { api } = connect({
    credentials: { user: 'u', admin: 'a', login: { username: 'n', password: 'p' }, key: 'k' },
  })
  for (const name of ['a', 'b', 'c']) await api[name]()
  await connect({ credentials: { admin: 'a' } }).api.a()
  expect(requests.map(({ headers }) => [headers.authorization, headers['x-key']])).toEqual([
    ['Bearer u', undefined],
    ['Bearer a', 'k'],
    [`Basic ${btoa('n:p')}`, undefined],
    ['Bearer a', undefined],
  ])
  expect(await typeErrors(dir)).toBe('')
})

it('imports the additional operations of a path', async () => {
  const additionalOperations = { COPY: reads({}, { operationId: 'copy' }) }
  const { client, lines } = await imported({ paths: { '/things': { additionalOperations } } })
  await client.things.copy()
  expect(lines()).toEqual(['COPY /things'])
})

describe('a stream', () => {
  const sse = (body: string) => () => new Reply(200, 'text/event-stream', body)
  const word = objectOf({ some_word: text })

  it.each([
    [{ ...text, contentMediaType: 'application/json', contentSchema: word }, { someWord: 'a' }],
    [text, '{"some_word":"a"}'],
  ])('yields the frames that its itemSchema describes (%#)', async (data, expected) => {
    const itemSchema = objectOf({ data, event: text, id: text, retry: integer }, { required: ['data'] })
    const responses = { 200: { content: { 'text/event-stream': { itemSchema } } } }
    const body = 'event: word\nid: 7\nretry: 5\ndata: {"some_word":"a"}\n\ndata: {"some_word":"a"}\n\n'
    const { client, dir } = await imported(one('get', { responses }), {}, sse(body))
    expect(await Array.fromAsync(await client.api.run())).toEqual([
      { event: 'word', id: '7', retry: 5, data: expected },
      { data: expected },
    ])
    expect(await typeErrors(dir)).toBe('')
  })

  it('asks for itself with stream: true', async () => {
    const responses = { 200: { content: { ...json(word).content, 'text/event-stream': { schema: word } } } }
    const body = objectOf({ prompt: text, stream: { type: 'boolean' } }, { required: ['prompt'] })
    const { client, requests } = await imported(
      one('post', writes(body, {}, { responses })),
      {},
      sse('data: [DONE]\n\n'),
    )
    await Array.fromAsync(await client.api.runStream({ body: { prompt: 'a' } }))
    expect(requests[0]!.text).toBe('{"prompt":"a","stream":true}')
    await expect(client.api.runStream({ body: { prompt: 'a', stream: false } })).rejects.toThrow(
      'always true',
    )
  })

  it('watches a list, and throws for an error event', async () => {
    const schema = objectOf({ items: arrayOf(objectOf({ some_name: text })) })
    const content = { 'application/json': { schema }, 'application/json;stream=watch': { schema } }
    const operation = { parameters: [inQuery('watch', { type: 'boolean' })], responses: { 200: { content } } }
    const body =
      '{"type":"ADDED","object":{"some_name":"a"}}\n{"type":"ERROR","object":{"message":"too old"}}\n'
    const description = one('get', operation, '/pods', { info: { title: 'Kubernetes' } })
    const { client, lines } = await imported(description, {}, () => new Reply(200, 'application/json', body))
    const events = (await client.api.runWatch())[Symbol.asyncIterator]()
    expect((await events.next()).value).toEqual({ type: 'ADDED', object: { someName: 'a' } })
    await expect(events.next()).rejects.toMatchObject({
      response: { data: { object: { message: 'too old' } } },
    })
    await expect(client.api.run({ query: { watch: true } })).rejects.toThrow('watch')
    expect(lines()).toEqual(['GET /pods?watch=true'])
  })
})

it.each([
  [
    'its schemas',
    'Chat',
    { 200: json(objectOf({ ok: { enum: [true] } })), default: json(objectOf({ ok: { enum: [false] } })) },
  ],
  ['its vendor', 'Slack Web API', { 200: json({ type: 'object' }) }],
])('throws for a 200 with ok: false, where %s tell so', async (_, title, responses) => {
  const replies = [{ ok: true }, { ok: false, error: 'not_authed' }]
  const { client, dir } = await imported(one('get', { responses }, '/a', { info: { title } }), {}, () =>
    replies.shift(),
  )
  expect(await client.api.run()).toEqual({ ok: true })
  await expect(client.api.run()).rejects.toMatchObject({ status: 200, apiCode: 'not_authed' })
  expect(await typeErrors(dir)).toBe('')
})

it('writes lists and objects with brackets for OpenAI, and names that in the report', async () => {
  const schema = objectOf({ image: { anyOf: [binary, arrayOf(binary)] } })
  const operation = reads(
    {},
    {
      parameters: [inQuery('created', objectOf({ after: integer })), inQuery('include', arrayOf(text))],
      requestBody: { content: { 'multipart/form-data': { schema } } },
    },
  )
  const { client, requests, report } = await imported(
    one('post', operation, '/edits', { info: { title: 'OpenAI API' } }),
  )
  const image = new File(['a'], 'a.png')
  await client.api.run({ query: { created: { after: 1 }, include: ['x'] }, body: { image: [image, image] } })
  await client.api.run({ body: { image } })
  expect(decodeURIComponent(requests[0]!.line)).toBe('POST /edits?created[after]=1&include[]=x')
  expect(requests.map((request) => request.text.match(/(?<= name=")[^"]+/g))).toEqual([
    ['image[]', 'image[]'],
    ['image'],
  ])
  expect(report.guesses).toContainEqual(expect.objectContaining({ at: 'OpenAI', topic: 'vendor' }))
})

it('does not spread a range into bare gt and lt', async () => {
  const { client, lines } = await imported(
    one('get', reads({}, { parameters: [inQuery('at', objectOf({ gt: integer }))] })),
  )
  await client.api.run({ query: { at: { gt: 1 } } })
  expect(lines().map(decodeURIComponent)).toEqual(['GET /things?at[gt]=1'])
})

it.each([
  ['createAccount', '/accounts', 1],
  ['createAccount', '/accounts/{id}', 3],
  ['createAccount', '/accounts.{id}', 1],
  ['replaceAccounts', '/accounts', 3],
])('sends the failing PUT %s %s %i times', async (operationId, path, times) => {
  const description = one('put', reads({}, { operationId }), path)
  const { connect, requests } = await imported(description, {}, () => new Reply(503, 'text/plain', ''))
  const call = connect({ retry: { backoff: 'immediate' } }).api[operationId]({ params: { id: 1 } })
  await expect(call).rejects.toMatchObject({ status: 503 })
  expect([requests.length, generate(description).report.guesses.length]).toEqual([times, times === 1 ? 1 : 0])
})
