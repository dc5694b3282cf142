import { expect, test } from 'vitest'
import { z } from 'zod'
import { defineApi, entity, resource } from '../../src/index.ts'
import { clientOf } from '../support/blog.ts'
import { failureOf, serve } from '../support/server.ts'

const Note = entity({ name: 'Note', fields: { id: z.number(), text: z.string() }, readonly: ['id'] })

function serveNote() {
  const note = { id: 1, text: 'old' }
  return serve(({ method, url, json }) => {
    Object.assign(note, json)
    return method === 'GET' && !url.includes('/1') ? [note] : note
  })
}

test.each([
  ['is the base URL itself', '/v2/notes', () => ''],
  ['is a base URL with a query', '/v2/notes?lang=en', () => ''],
  ['is an absolute URL under the base', '/v2', (origin: string) => `${origin}/v2/notes`],
  ['is an absolute URL beside the base', '/v2', (origin: string) => `${origin}/v3/notes`],
])('a write refreshes a resource whose path %s', async (_, base, pathOn) => {
  const server = await serveNote()
  const notes = resource({ path: pathOn(server.url), entity: Note, cache: { ttl: 60_000 } })
  const client = clientOf(defineApi({ name: 'pad', resources: { notes } }), server.url + base)
  const read = async () => [(await client.notes.list()).items[0]!.text, (await client.notes.get(1)).text]
  await read()
  expect(await read()).toEqual(['old', 'old'])
  expect(server.requests).toHaveLength(2)
  await client.notes.update(1, { text: 'new' })
  expect(await read()).toEqual(['new', 'new'])
})

test('a write to an absolute URL drops the reads of that URL', async () => {
  const server = await serveNote()
  const path = `${server.url}/v3/notes/1`
  const client = clientOf(defineApi({ name: 'pad' }), `${server.url}/v2`, { cache: { ttl: 60_000 } })
  await client.$raw({ path })
  expect((await client.$raw({ path })).cached).toBe(true)
  await client.$raw({ method: 'PUT', path, body: { text: 'new' } })
  expect((await client.$raw({ path })).data).toEqual({ id: 1, text: 'new' })
})

const tagged = defineApi({
  name: 'pad',
  resources: { notes: resource({ path: '/notes', entity: Note, invalidates: ['/search/{text}'] }) },
})

test('a create drops the paths of the values that it sent, though the caller changes them meanwhile', async () => {
  const client = clientOf(tagged, (await serveNote()).url)
  const heard: unknown[] = []
  client.$on('invalidate', ({ paths }) => heard.push(...paths))
  const values = { text: 'first' }
  const creating = client.notes.create(values)
  values.text = 'second'
  await creating
  expect(heard).toEqual(['/notes', '/search/first'])
})

test('a value that cannot name a path is refused before the write, and the client still closes', async () => {
  const server = await serveNote()
  const client = clientOf(tagged, server.url)
  expect(await failureOf(client.notes.create({ text: '\ud800' }))).toMatchObject({ code: 'INPUT' })
  expect(server.requests).toEqual([])
  await client.$close()
})
