import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createGatewayHandler } from '@restwright/core/gateway'
import { createGatewayClient } from '@restwright/core/lite'
import { expect, it } from 'vitest'
import { generate } from '../../src/generate/generate.ts'
import { routesOfSkeleton } from '../../src/routes/run-skeleton.ts'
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
} from './support.ts'

const one = (operation: object, path = '/things', more = {}) => ({
  paths: {
    [path]: { post: { operationId: 'run', tags: ['api'], responses: { 200: json({}) }, ...operation } },
  },
  ...more,
})
const offers = (schemas: Record<string, object>) => ({
  content: Object.fromEntries(Object.entries(schemas).map(([type, schema]) => [type, { schema }])),
})
const binary = { ...text, format: 'binary' }
const nothing = { type: 'null' }
const [a, b] = [objectOf({ a: text }), objectOf({ b: text })]
const bytes = new TextEncoder().encode('%PDF')
const file = new File(['bytes'], 'a.png')

it.each([
  objectOf({ file: { contentMediaType: 'image/png' } }),
  objectOf({ file: { ...text, contentMediaType: 'image/png' } }),
  { oneOf: [objectOf({ file: binary }), objectOf({ files: arrayOf(binary) })] },
])('sends JSON, or a file as multipart (%#)', async (upload) => {
  const requestBody = offers({ 'application/json': a, 'multipart/form-data': upload })
  const { client, requests } = await imported(one({ requestBody }))
  await client.api.run({ body: { a: 'a' } })
  await client.api.run({ body: { file } })
  expect(requests.map((request) => request.text)).toEqual([
    '{"a":"a"}',
    expect.stringContaining('filename="a.png"'),
  ])
})

it.each([
  [{ requestBody: offers({ 'application/json': a, 'application/x-www-form-urlencoded': b }) }, 'urlencoded'],
  [{ responses: { 200: offers({ 'application/json;v=1': a, 'application/json;v=2': b }) } }, 'v=2'],
  [{ responses: { 200: offers({ 'application/json': a, 'application/x-ndjson': a }) } }, 'ndjson'],
  [{ responses: { 200: offers({ 'text/event-stream': a }), 202: json(b) } }, '202'],
  [{ responses: { 200: { content: { 'application/json-seq': { itemSchema: a } } } } }, 'json-seq'],
  [{ parameters: [inQuery('stream', { type: 'boolean' })] }, '"stream"'],
])('reports a form that it cannot send or read (%#)', (operation, word) => {
  expect(generate(one(operation)).report.losses).toMatchObject([{ message: expect.stringContaining(word) }])
})

it('reports nothing for media types that share a schema', () => {
  const both = offers({ 'application/json': a, 'application/hal+json': { ...a, title: 'A' } })
  expect(generate(one({ requestBody: both, responses: { 200: both } })).report.losses).toEqual([])
})

it("reads a JSON status as JSON in a file's endpoint", async () => {
  const responses = { 200: offers({ 'application/json': a, 'application/pdf': binary }), 202: json(b) }
  const replies = [new Reply(202, 'application/json', '{"b":"b"}'), new Reply(200, 'application/pdf', '%PDF')]
  const { client } = await imported(one({ responses }), {}, () => replies.shift())
  expect([await client.api.runPdf(), await client.api.runPdf()]).toEqual([{ b: 'b' }, bytes])
})

it('returns a PDF that is offered beside text as bytes', async () => {
  const responses = { 200: offers({ 'text/csv': text, 'application/pdf': binary }) }
  const { client } = await imported(one({ responses }), {}, () => new Reply(200, 'application/pdf', '%PDF'))
  expect(await client.api.runPdf()).toEqual(bytes)
  expect(await client.api.run({ headers: { accept: 'application/pdf' } })).toEqual(bytes)
})

it('returns a file that is offered beside events, and streams by a second endpoint', async () => {
  const responses = { 200: offers({ 'application/octet-stream': binary, 'text/event-stream': a }) }
  const replies = [
    new Reply(200, 'audio/mpeg', '%PDF'),
    new Reply(200, 'text/event-stream', 'data: {"a":"a"}\n\n'),
  ]
  const { client } = await imported(one({ responses }), {}, () => replies.shift())
  expect(await client.api.run()).toEqual(bytes)
  expect(await Array.fromAsync(await client.api.runStream())).toEqual([{ a: 'a' }])
})

const frame = (event: string, more: object) => objectOf({ event: { const: event }, ...more })
it.each([
  [objectOf({ data: integer, comment: text }, { required: [] }), { data: 12 }],
  [objectOf({ data: { anyOf: [text, nothing] }, id: integer }), { data: '12', id: '7' }],
  [{ oneOf: [frame('word', { data: integer }), frame('ping', {})] }, { event: 'word', data: 12 }],
  [{ oneOf: [frame('word', { data: text }), frame('end', { data: a })] }, { event: 'word', data: '12' }],
  [text, '12'],
])('reads the frames of a media type that is referred to (%#)', async (itemSchema, expected) => {
  const content = { 'text/event-stream': { $ref: '#/components/mediaTypes/Events' } }
  const components = { mediaTypes: { Events: { itemSchema } } }
  const reply = new Reply(200, 'text/event-stream', 'event: word\nid: 7\ndata: 12\n\n')
  const description = one({ responses: { 200: { content } } }, '/a', { components })
  const { client } = await imported(description, { strict: true }, () => reply)
  expect(await Array.fromAsync(await client.api.run())).toEqual([expected])
})

it('omits null from a list, and spreads an untyped object in a query', async () => {
  const parameters = [inQuery('ids', arrayOf({ anyOf: [integer, nothing] })), inQuery('filter', {})]
  const { client, lines } = await imported(one({ parameters }))
  await client.api.run({ query: { ids: [1, null, 2], filter: { color: 'red' } } })
  expect(lines()).toEqual(['POST /things?ids=1&ids=2&color=red'])
})

it.each([arrayOf(integer), { oneOf: [integer, arrayOf(integer)] }])(
  'sends a list in a path from a lite client (%#)',
  async (schema) => {
    const parameters = [{ name: 'ids', in: 'path', required: true, schema }]
    const { client, dir, skeleton, lines } = await imported(one(reads({}, { parameters }), '/bulk/{ids}'))
    writeFileSync(join(dir, 'routes.ts'), routesOfSkeleton(skeleton, './index.js'))
    const { api } = await import(pathToFileURL(join(dir, 'routes.ts')).href)
    const gateway = createGatewayHandler(client, { expose: { api: { run: true } } })
    const lite: any = createGatewayClient(api, {
      url: 'http://localhost',
      fetch: (url, init) => gateway(new Request(url, init)),
    })
    await lite.api.run({ params: { ids: [1, 2] } })
    expect(lines()).toEqual(['POST /bulk/1,2'])
  },
)

it('uploads a file to Slack, whose description calls it text in a form', async () => {
  const schema = objectOf({ image: { ...text, description: 'Contents via `multipart/form-data`.' } })
  const requestBody = offers({ 'application/x-www-form-urlencoded': schema })
  const { client, requests, dir } = await imported(
    one({ requestBody }, '/a', { info: { title: 'Slack Web API' } }),
  )
  await client.api.run({ body: { image: file } })
  expect(requests[0]!.text).toContain('name="image"; filename="a.png"')
  expect(await typeErrors(dir)).toBe('')
})

it("returns OpenAI's transcription as text, where it comes so", async () => {
  const description = one(reads(a), '/audio/transcriptions', { info: { title: 'OpenAI API' } })
  const { client } = await imported(description, {}, () => new Reply(200, 'text/plain', '[Music] Hello'))
  expect(await client.api.run()).toBe('[Music] Hello')
})

it.each([
  [{ summary: 'Accounts', description: 'Creates an account.' }, 1],
  [{ summary: 'Allows the user of an organisation to create a payment' }, 1],
  [{ summary: 'Set labels', description: 'Removes the old labels and sets the new ones.' }, 0],
])('tells from the words %j whether a PUT creates', (words, count) => {
  const { guesses } = generate({ paths: { '/things': { put: reads({}, words) } } }).report
  expect(guesses.filter(({ topic }) => topic === 'retry')).toHaveLength(count)
})
