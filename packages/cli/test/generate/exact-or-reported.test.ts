import { describe, expect, it } from 'vitest'
import { generate, type Generated } from '../../src/generate/generate.ts'
import {
  arrayOf,
  imported,
  inQuery,
  integer,
  json,
  objectOf,
  reads,
  ref,
  Reply,
  text,
  typeErrors,
  writes,
} from './support.ts'

const run = { operationId: 'run', tags: ['shop'] }
const optionalKeys = (properties: object) => objectOf(properties, { required: [] })
const lossesOf = ({ report }: Pick<Generated, 'report'>) =>
  report.losses.map(({ at, topic, message }) => `${at} (${topic}): ${message}`)
const echoing = (schema: object, schemas: object = {}) => ({
  paths: { '/a': { post: writes(schema, schema, run) } },
  components: { schemas },
})

/** Reads `wire`, and expects it to be written back as it was. */
async function roundTrip(schema: object, wire: object, schemas?: object) {
  const shop = await imported(echoing(schema, schemas), {}, () => wire)
  const read = await shop.client.shop.run({ body: wire })
  await shop.client.shop.run({ body: read })
  expect(shop.requests.map((request) => JSON.parse(request.text))).toEqual([wire, wire])
  return { ...shop, read }
}

it('reports a method that cannot be used, and imports the others', async () => {
  const additionalOperations = { LIST_2: reads(text) }
  const shop = await imported({ paths: { '/a': { get: reads(text, run), additionalOperations } } })
  expect(shop.report.operations).toHaveLength(1)
  expect(() => generate({ paths: { '/a': { additionalOperations } } })).toThrow('no other operation')
  expect(lossesOf(shop)).toEqual([expect.stringContaining('LIST_2 /a (method)')])
})

it.each([[[text]], [[text, { enum: ['now'] }]]])(
  'keeps text that is only like a date-time (%#)',
  async (others) => {
    const instant = '2020-01-01T10:00:00.000Z'
    const loose = ['2020-01-01', '2020-01-01T10:00:00', '2020-13-01T10:00:00Z', 'now']
    const schema = objectOf({ at: arrayOf({ anyOf: [{ ...text, format: 'date-time' }, ...others] }) })
    const { read, dir } = await roundTrip(ref('Times'), { at: [instant, ...loose] }, { Times: schema })
    expect(read.at).toEqual([new Date(instant), ...loose])
    expect(await typeErrors(dir)).toBe('')
  },
)

describe('two keys of a union that get one name', () => {
  const members = [objectOf({ a_b: text }), objectOf({ aB: text })]

  it.each([[members], [members.map((inner) => objectOf({ inner }))]])('are a loss (%#)', (anyOf) => {
    expect(lossesOf(generate(echoing({ anyOf })))).toEqual([expect.stringContaining('"a_b" and "aB"')])
    expect(lossesOf(generate(echoing({ anyOf }), { naming: 'keep' }))).toEqual([])
  })

  it('are no loss where a tag tells the members apart', async () => {
    const oneOf = ['a_b', 'aB'].map((key) => objectOf({ kind: { const: key }, [key]: text }))
    expect(lossesOf(await roundTrip({ oneOf }, { kind: 'aB', aB: 'x' }))).toEqual([])
  })
})

it.each([
  { additionalProperties: true },
  { additionalProperties: text },
  { patternProperties: { '^f': text } },
])('keeps the free keys of %j where allOf narrows the object by a reference', async (free) => {
  const allOf = [objectOf({ m: { type: 'object', ...free } }), objectOf({ m: ref('B') })]
  const { read } = await roundTrip({ allOf }, { m: { b: 'b', free_key: 'f' } }, { B: objectOf({ b: text }) })
  expect(read.m.free_key).toBe('f')
})

describe('an operator in a path', () => {
  const at = (path: string, more: object = {}) => {
    const parameters = [{ name: 'color', in: 'path', required: true, schema: text, ...more }]
    return imported({ paths: { [path]: { get: reads({}, { ...run, parameters }) } } })
  }

  it.each([
    ['/cars{;color}', {}, 'red', '/cars;color=red'],
    ['/cars{;color}', { style: 'matrix' }, 'red', '/cars;color=red'],
    ['/cars{;color*}', { schema: arrayOf(text) }, ['a', 'b'], '/cars;color=a;color=b'],
    ['/cars{.color}', {}, 'red', '/cars.red'],
  ])('is expanded in %s with %j', async (path, more, color, sent) => {
    const { client, lines } = await at(path, more)
    await client.shop.run({ params: { color } })
    expect(lines()).toEqual([`GET ${sent}`])
  })

  it.each(['/cars{?color}', '/cars{;color,size}'])('is a loss in %s', async (path) => {
    expect(lossesOf(await at(path))).toEqual([expect.stringContaining('(path): the template')])
  })
})

describe('an object that is sent in brackets', () => {
  const range = objectOf({ gt: integer })
  const description = (encoding: object = {}) => {
    const form = { schema: objectOf({ size: range }), encoding }
    const requestBody = { content: { 'application/x-www-form-urlencoded': form } }
    return {
      paths: { '/a': { post: reads({}, { ...run, parameters: [inQuery('at', range)], requestBody }) } },
    }
  }

  it('is a loss', async () => {
    const shop = await imported(description())
    await shop.client.shop.run({ query: { at: { gt: 1 } }, body: { size: { gt: 2 } } })
    const { line, text: body } = shop.requests[0]!
    expect(decodeURIComponent(`${line} ${body}`)).toBe('POST /a?at[gt]=1 size[gt]=2')
    expect(lossesOf(shop)).toEqual([
      expect.stringContaining('POST /a (query): "at" is sent as at[key]'),
      expect.stringContaining('POST /a (body): "size" is sent as size[key]'),
    ])
  })

  it("is none where its style or a vendor's facts say so", () => {
    expect(lossesOf(generate(description({ size: { style: 'deepObject' } })))).toHaveLength(1)
    expect(lossesOf(generate({ ...description(), info: { title: 'OpenAI API' } }))).toEqual([])
  })
})

it('reports a file that cannot be sent as text in JSON', () => {
  const media = { schema: objectOf({ scan: { ...text, format: 'binary' } }) }
  const requestBody = { content: { 'application/json': media, 'multipart/form-data': media } }
  expect(lossesOf(generate({ paths: { '/a': { post: reads({}, { requestBody }) } } }))).toEqual([
    expect.stringContaining('(body): "scan" takes a file'),
  ])
})

describe('a page without its optional array', () => {
  const items = arrayOf(objectOf({ id: text }))
  const listing = (schema: object, body: object) => {
    const parameters = [inQuery('offset', integer), inQuery('limit', integer)]
    return imported({ paths: { '/a': { get: reads(schema, { ...run, parameters }) } } }, {}, () => body)
  }

  it.each([
    ['its total', { total: integer }, { total: 5 }],
    ['"message"', { message: text }, { message: 'none' }],
    ['"facets.tags"', { facets: objectOf({ tags: arrayOf(text) }) }, { facets: { tags: [] } }],
  ])('is a loss where it throws for %s', async (reason, beside, body) => {
    const shop = await listing(optionalKeys({ items, ...beside }), body)
    await expect(shop.client.shop.run()).rejects.toThrow('is not an array')
    expect(lossesOf(shop)).toEqual([expect.stringContaining(reason)])
    expect(lossesOf(await listing(objectOf({ items, ...beside }), body))).toEqual([])
  })

  it('is no loss where it is read as empty', async () => {
    const shop = await listing(optionalKeys({ items, took: integer }), { took: 1 })
    expect([(await shop.client.shop.run()).items, lossesOf(shop)]).toEqual([[], []])
  })
})

it('reports that an empty 202 to a GET throws', async () => {
  const get = { ...run, responses: { 202: json(optionalKeys({ state: text })) } }
  const shop = await imported(
    { paths: { '/a': { get } } },
    {},
    () => new Reply(202, 'application/json', '{}'),
  )
  await expect(shop.client.shop.run()).rejects.toMatchObject({ status: 202 })
  expect(lossesOf(shop)).toEqual([expect.stringContaining('GET /a (response): a 202')])
})
