import { describe, expect, it } from 'vitest'
import { generate, type GenerateOptions } from '../../src/generate/generate.ts'
import {
  arrayOf,
  imported,
  inQuery,
  integer,
  objectOf,
  reads,
  ref,
  text,
  typeErrors,
  writes,
} from '../generate/support.ts'
import { described, serve } from '../support/project.ts'

const API = {
  paths: {
    '/pets': {
      get: reads(arrayOf(ref('Pet')), {
        operationId: 'listPets',
        parameters: [{ ...inQuery('since'), required: true }, inQuery('from', integer)],
      }),
      post: writes(ref('Pet'), ref('Pet'), { operationId: 'addPet' }),
    },
    '/pets/{id}': { get: reads(ref('Pet'), { operationId: 'showPet' }) },
    '/toys/{name}/log': { get: reads(ref('Toy'), { operationId: 'log' }) },
    '/toys/{path}': { put: writes(ref('Toy'), ref('Toy'), { operationId: 'putToy' }) },
  },
  components: {
    schemas: {
      Base: objectOf({ id: integer, created_at: text }),
      Color: { type: 'string', enum: ['red', 'blue'] },
      Pet: {
        allOf: [
          ref('Base'),
          objectOf({
            color: ref('Color'),
            home: objectOf({ moved_at: text }),
            tag: { type: ['string', 'null'] },
          }),
        ],
      },
      Toy: { allOf: [ref('Base'), objectOf({ size: integer })] },
    },
  },
}
const filesOf = (options: GenerateOptions) => generate(described(API.paths, API), options).files
const typeOf = (name: string, options: GenerateOptions) =>
  new RegExp(`interface ${name} (\\{.*\\}\\n|[^]*?\\n\\})`).exec(filesOf(options).get('schemas.ts')!)![0]

describe('a correction of schemas', () => {
  it.each<[GenerateOptions['schemas'], string]>([
    [{ Color: { nullable: true } }, 'color: Color | null'],
    [{ Pet: { properties: { color: { nullable: true } } } }, 'color: Color | null'],
    [{ Pet: { properties: { tag: { nullable: false } } } }, 'tag: string\n'],
    [{ Pet: { properties: { tag: { type: 'integer' } } } }, 'tag: number | null'],
    [{ Pet: { properties: { color: { type: 'array' } } } }, 'color: Color[]'],
    [{ Pet: { properties: { id: { required: false } } } }, 'id?: number'],
    [{ 'P*': { properties: { 'home.moved_at': { required: false } } } }, 'movedAt?: string'],
    [
      { '*': { properties: { '*_at': { format: 'date-time' } } } },
      'createdAt: Date\n  color: Color\n  home: { movedAt: Date }',
    ],
    [
      { Base: { properties: { id: { type: 'string' } } }, '*': { properties: { id: { type: 'boolean' } } } },
      'id: string',
    ],
  ])('%j gives %j', (schemas, expected) => {
    expect(typeOf('Pet', { schemas })).toContain(expected)
  })

  it('leaves the other users of an inherited property, and the description, as they are', () => {
    const before = JSON.stringify(API)
    const schemas = { Pet: { properties: { id: { readOnly: true, required: false } } } }
    expect(typeOf('PetInput', { schemas })).not.toContain('id')
    expect(typeOf('Toy', { schemas })).toContain('id: number')
    expect(JSON.stringify(API)).toBe(before)
  })
})

describe('a correction of operations', () => {
  const toy = { id: 1, createdAt: 'now', size: 2 }

  it('changes what a request holds', async () => {
    const { client, requests, lines, dir } = await imported(
      API,
      {
        operations: {
          '/toys/*': { parameters: { name: { slashes: true }, path: { slashes: false } } },
          '*Pets': {
            parameters: { since: { required: false }, from: { type: 'string', format: 'date-time' } },
          },
          'PUT *': {
            body: {
              mediaType: 'application/x-www-form-urlencoded',
              properties: { size: { required: false } },
            },
          },
        },
      },
      ({ pathname }) => (pathname === '/pets' ? [] : {}),
    )
    await client.toys.log({ params: { name: 'a/b' } })
    await client.toys.putToy({ params: { path: 'a/b' }, body: { id: 1, createdAt: 'now' } })
    await client.pets.list({ query: { from: new Date(0) } })
    expect(lines().map(decodeURI)).toEqual([
      'GET /toys/a/b/log',
      'PUT /toys/a%2Fb',
      expect.stringContaining('GET /pets?from=1970-01-01T'),
    ])
    expect(requests[1]!.text).toBe('id=1&created_at=now')
    expect(await typeErrors(dir)).toBe('')
  })

  it.each([
    ['ndjson', 'application/json', (data: string) => `${data}\n`],
    ['sse', 'text/event-stream', (data: string) => `data: ${data}\n\n`],
  ] as const)('reads a stream of %s that is described as JSON', async (stream, type, frame) => {
    const { connect } = await imported(API, { operations: { '*/log': { response: { stream } } } })
    const { url } = await serve((_, response) => {
      response
        .writeHead(200, { 'content-type': type })
        .end(frame('{"id":1,"created_at":"now","size":2}').repeat(2))
    })
    const events = []
    for await (const event of await connect({ baseUrl: url }).toys.log({ params: { name: 'a' } }))
      events.push(event)
    expect(events).toEqual([toy, toy])
  })

  it('reads a response as its real media type', async () => {
    const { client } = await imported(API, { operations: { log: { response: { mediaType: 'text/plain' } } } })
    expect(await client.toys.log({ params: { name: 'a' } })).toBe('{}')
  })

  it.each([
    [true, 3],
    [false, 1],
  ])('with idempotent: %s, sends a failing POST, PUT and GET %i times', async (idempotent, times) => {
    const { connect } = await imported(API, { operations: { '*': { idempotent } } })
    const { url, requests } = await serve((_, response) => response.writeHead(503).end())
    const client = connect({ baseUrl: url, retry: { backoff: 'immediate' } })
    await Promise.allSettled([
      client.pets.create({ ...toy, color: 'red', home: { movedAt: '' }, tag: null }),
      client.toys.putToy({ params: { path: 'a' }, body: toy }),
      client.pets.get(1),
    ])
    expect(requests).toHaveLength(3 * times)
  })

  it('gives pagination only to the matches that have its parameter, and an exact name wins', () => {
    const pagination = { style: 'offset', offset: 'from', limit: false }
    const code = filesOf({
      operations: { showPet: { cache: false }, 'GET /pets*': { pagination, cache: { ttl: 5 } } },
    }).get('pets.ts')!
    expect(code.match(/paginate\.offset|cache: (false|\{ ttl: 5 \})/g)).toEqual([
      'paginate.offset',
      'cache: { ttl: 5 }',
      'cache: false',
    ])
  })
})

it.each<[GenerateOptions, string]>([
  [{ operations: { '/cats/*': { read: true } } }, '"/cats/*" matches no operation'],
  [{ operations: { '*': { parameters: { nope: { required: true } } } } }, 'matches no parameter "nope"'],
  [
    { operations: { '*': { parameters: { since: { slashes: true } } } } },
    'matches no path parameter "since"',
  ],
  [{ operations: { 'GET *': { body: { mediaType: 'text/plain' } } } }, 'matches no request body'],
  [
    { operations: { '*': { response: { properties: { nope: { nullable: true } } } } } },
    'matches no property "nope"',
  ],
  [{ operations: { '*': { pagination: { style: 'page' } } } }, 'no operation with the parameters'],
  [{ schemas: { 'Cat*': { nullable: true } } }, '"Cat*" matches no schema'],
  [
    { schemas: { '*': { properties: { createdAt: { nullable: true } } } } },
    'matches no property "createdAt"',
  ],
  [{ schemas: { '*': { id: 'uuid' } } }, 'matches no schema with "uuid"'],
  [{ schemas: { '*': { name: 'One' } } }, 'gives one name to 4 schemas'],
  [{ schemas: { Pet: { id: 'uuid' } } }, 'matches no schema with "uuid"'],
  [{ schemas: { Pet: { name: 'One' }, Toy: { name: 'One' } } }, '"One", which is reserved or is given twice'],
  [{ operations: { '/pets': { name: 'one' } } }, '"one", which is reserved or is given twice'],
])('rejects %j', (options, message) => {
  expect(() => filesOf(options)).toThrow(message)
})
