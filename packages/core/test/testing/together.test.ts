import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import {
  bearer,
  ConnectionError,
  defineApi,
  endpoint,
  entity,
  list,
  paginate,
  resource,
} from '../../src/index.ts'
import { createMock, fakeBackend, FixtureError, fixtures } from '../../src/testing.ts'
import { xml } from '../../src/xml.ts'
import { clientOf } from '../support/blog.ts'
import { failureOf, gate, serve } from '../support/server.ts'

const BASE = 'https://api.example/v1'
const Note = entity({
  name: 'Note',
  fields: { id: z.number(), title: z.string(), stars: z.number(), tags: list(z.string()) },
  keys: { id: '@id', tags: 'tags.tag' },
  readonly: ['id'],
})
const note = { title: '007 <b>&', stars: 3, tags: ['a'] }
const notesApi = (config = {}, settings = {}): any =>
  defineApi({
    name: 'notes',
    ...settings,
    resources: { notes: resource({ path: '/notes', entity: Note, ...config }) },
    endpoints: {
      read: endpoint({ method: 'GET', path: '/read' }),
      upload: endpoint({ method: 'POST', path: '/upload', bodyFormat: 'binary', body: z.any() }),
    },
  })
const connect = (api, transport, options = {}, url = BASE): any =>
  clientOf(api, url, { transport, retry: false, ...options })

function tape() {
  const dir = mkdtempSync(join(tmpdir(), 'fixtures-'))
  onTestFinished(() => rmSync(dir, { recursive: true }))
  return {
    open: (transport?) => fixtures({ dir, name: 'a', mode: 'auto', transport }),
    stored: () => readFileSync(join(dir, 'a.json'), 'utf8'),
  }
}

test.each([
  ['a root', { bodyFormat: xml.with({ root: 'note' }) }],
  ['a wrap', { bodyFormat: xml.with({ root: false }), wrap: 'note' }],
])('a fake takes writes in XML with %s, and a recording of it replays', async (_with, write) => {
  const route = { ...write, responseFormat: xml }
  const api = notesApi({ routes: { create: route, update: route, list: { responseFormat: xml } } })
  const { open } = tape()
  for (const transport of [() => open(fakeBackend(api)), () => open(createMock())]) {
    const { notes } = connect(api, transport())
    expect(await notes.create(note)).toEqual({ ...note, id: 1 })
    expect(await notes.update(1, { stars: 4 })).toEqual({ ...note, id: 1, stars: 4 })
    expect(await notes.update(1, { tags: [] })).toEqual({ ...note, id: 1, stars: 4, tags: [] })
    expect(await notes.all()).toEqual([{ ...note, id: 1, stars: 4, tags: [] }])
  }
})

test('a typed reply is written as XML, and its text stays text', async () => {
  const api = notesApi({ routes: { get: { responseFormat: xml } } })
  const mock = createMock()
  mock.on(api.notes.get).reply({ ...note, id: 1 })
  expect(await connect(api, mock).notes.get(1)).toEqual({ ...note, id: 1 })
})

test.each([
  ['client', {}, { queryStyle: { arrays: 'comma' } }],
  ['definition', { queryStyle: { arrays: 'comma' } }, {}],
])('a fake reads lists with commas, set on the %s, on every page', async (_on, settings, options) => {
  const query = z.object({ title: z.array(z.string()) })
  const api = notesApi({ query, pagination: paginate.link() }, settings)
  const notes = ['a', 'b', 'a,b', 'c'].map((title) => ({ ...note, title }))
  const client = connect(api, fakeBackend(api, { notes }, { pageSize: 1 }), options)
  const found = await client.notes.all({ query: { title: ['a,b', 'c'] } })
  expect(found.map(({ title }) => title)).toEqual(['a,b', 'c'])
})

test('a fake does not answer a path that only ends like one of its own', async () => {
  const api = notesApi()
  const client = connect(api, fakeBackend(api))
  expect((await client.$raw({ method: 'GET', path: '/notes' })).status).toBe(200)
  await expect(client.$raw({ method: 'GET', path: '/users/1/notes' })).rejects.toThrow(/has no route/)
})

test('a streamed body reaches the fake after its mock has seen it', async () => {
  const api = notesApi()
  const handlers = { upload: async ({ body }) => ({ text: await new Response(body).text() }) }
  const client = connect(api, fakeBackend(api, {}, { mock: createMock(), handlers }))
  expect(await client.upload({ body: new Blob(['abc']).stream() })).toEqual({ text: 'abc' })
})

test.each(['utf-8', 'utf-16le'] as const)('no secret in XML of %s reaches a fixture', async (encoding) => {
  const text = `\ufeff<r access_token="hush-1" a:password='hush-2' xmlns:a="urn:a"><secret> <![CDATA[hush]3]]></secret><echo>hush&amp;4-long</echo><n>é</n><inner><![CDATA[<password>hush-5</password>]]></inner></r>`
  const mock = createMock()
  mock.on('*').reply(Buffer.from(text, encoding), { headers: { 'content-type': 'application/xml' } })
  const { open, stored } = tape()
  const read = () =>
    connect(notesApi({}, { codecs: [xml] }), open(mock), { auth: bearer('hush&4-long') }).read()
  await read()
  const { response } = JSON.parse(stored()).exchanges[0]
  expect(response.text ?? Buffer.from(response.base64, 'base64').toString(encoding)).not.toContain('hush')
  expect(await read()).toMatchObject({ '@access_token': 'REDACTED', echo: 'REDACTED', n: 'é' })
})

test.each([
  ['breaks', ConnectionError],
  ['is cancelled', FixtureError],
  ['is aborted', FixtureError],
])('a stream that %s replays its start, and does not pass for whole', async (fate, kind) => {
  const { open: cut, opened } = gate()
  const server = await serve((_request, response) => {
    response.write('{"a":1,"token":"hush')
    void opened.then(() => response.destroy())
    return response
  })
  const { open, stored } = tape()
  const controller = new AbortController()
  const start = async (signal?) => {
    const response = await connect(notesApi(), open(), {}, server.url).$raw({
      method: 'GET',
      path: '/read',
      stream: true,
      signal,
    })
    const reader = response.body.getReader()
    return { reader, text: new TextDecoder().decode((await reader.read()).value) }
  }
  const { reader } = await start(controller.signal)
  const waiting = reader.read().catch(() => {})
  if (fate === 'breaks') cut()
  else if (fate === 'is aborted') controller.abort()
  else await reader.cancel()
  await waiting
  expect(stored()).not.toContain('hush')

  const replay = await start()
  expect(replay.text).toMatch(/^\{"a":1,"token":"REDACTED/)
  expect(await failureOf(replay.reader.read())).toBeInstanceOf(kind)
  expect(server.requests).toHaveLength(1)
})
