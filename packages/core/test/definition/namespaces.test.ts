import { describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import {
  createClient,
  DefinitionError,
  defineApi,
  endpoint,
  entity,
  namespace,
  resource,
} from '../../src/index.ts'
import { fakeBackend } from '../../src/testing.ts'
import { connect } from '../support/blog.ts'
import { clientFor, WAYS } from '../support/both-ways.ts'
import { serve } from '../support/server.ts'

const Issue = entity({
  name: 'Issue',
  fields: { id: z.number(), shortTitle: z.string() },
  naming: 'snake_case',
  readonly: ['id'],
})
const forge = defineApi({
  name: 'forge',
  endpoints: {
    repos: namespace({
      count: endpoint({ method: 'GET', path: '/count', response: z.number() }),
      issues: resource({ path: '/issues', entity: Issue, cache: { ttl: 60_000 } }),
      admin: namespace({
        purge: () => endpoint({ method: 'POST', path: '/purge', invalidates: ['/issues'] }),
      }),
    }),
  },
})

describe.each(WAYS)('a namespace, %s', (way) => {
  const expose = { repos: { issues: ['list', 'get', 'update'], admin: { purge: true } } }

  it('holds resources, endpoints and namespaces, which invalidate each other', async () => {
    const issue = { id: 1, short_title: 'A' }
    const server = await serve(({ url }) => (url === '/issues' ? [issue] : issue))
    const { repos } = await clientFor(way, forge, server.url, {}, { expose })
    expect(await repos.issues.all()).toEqual([{ id: 1, shortTitle: 'A' }])
    await repos.issues.all()
    await repos.admin.purge()
    const draft = repos.issues.edit((await repos.issues.all())[0]!)
    draft.values.shortTitle = 'B'
    await draft.save()
    expect(server.lines()).toEqual(['GET /issues', 'POST /purge', 'GET /issues', 'PATCH /issues/1'])
  })
})

it('serves through a gateway only what is exposed in it', async () => {
  const server = await serve(() => 3)
  const client = await clientFor(
    'through a gateway',
    forge,
    server.url,
    {},
    { expose: { repos: { issues: ['get'] } } },
  )
  await expect(client.repos.count()).rejects.toMatchObject({ status: 404, operation: 'repos.count' })
  await expect(
    clientFor('through a gateway', forge, server.url, {}, { expose: { repos: true } }),
  ).rejects.toThrow(DefinitionError)
})

it('takes overrides, seeds and handlers by full name', async () => {
  const seed = { 'repos.issues': [{ shortTitle: 'A' }] }
  const transport = fakeBackend(forge, seed, {
    handlers: { 'repos.count': ({ request }) => Number(request.headers.n) },
  })
  const overrides = { 'repos.count': { headers: { n: 4 } } }
  const { repos } = createClient(forge, { baseUrl: 'https://forge.test', transport, overrides })
  expect([await repos.count(), await repos.issues.get(1)]).toEqual([4, { id: 1, shortTitle: 'A' }])
  expect(() =>
    createClient(forge, { baseUrl: 'https://forge.test', overrides: { 'repos.cont': {} } }),
  ).toThrow('repos.count')
})

it('builds a deferred member once, on its first use, and no other', async () => {
  const [used, unused] = ['/a', '/b'].map((path) => vi.fn(() => endpoint({ method: 'GET', path })))
  const api = defineApi({ name: 'big', endpoints: { all: namespace({ used, unused }) } })
  const { client } = await connect(api, () => ({}), { overrides: { 'all.used': { timeout: 5000 } } })
  await Promise.all([client.all.used(), client.$with({ timeout: 9000 }).all.used()])
  expect([used.mock.calls.length, unused.mock.calls.length]).toEqual([1, 0])
})

it.each([
  [{ 'a.b': endpoint({ method: 'GET', path: '/' }) }, 'cannot be a name'],
  [{ a: namespace({ b: {} as never }) }, '"all.a.b" must come from'],
  [
    { a: resource({ path: '/a', entity: entity({ name: 'A', fields: { n: z.number() } }) }) },
    'has no field "id"',
  ],
])('refuses a mistake at once', (members, message) => {
  expect(() => defineApi({ name: 'a', endpoints: { all: namespace(members) } })).toThrow(message)
})

it('warns once of a deprecated operation', async () => {
  const api = defineApi({
    name: 'a',
    endpoints: { old: endpoint({ method: 'GET', path: '/', deprecated: 'use next' }) },
  })
  const warn = vi.fn()
  const { client } = await connect(api, () => ({}), { logger: { ...console, warn }, logLevel: 'warn' })
  await client.old()
  await client.old({ timeout: 900 })
  expect(warn.mock.calls.map(([line]) => line)).toEqual(['a.old is deprecated: use next'])
})
