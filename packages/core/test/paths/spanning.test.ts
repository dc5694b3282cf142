import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { liveNarrowing } from '../../src/gateway/server/live/narrowing.ts'
import {
  createClient,
  defineApi,
  endpoint,
  entity,
  InputError,
  NotFoundError,
  resource,
} from '../../src/index.ts'
import { fakeBackend } from '../../src/testing.ts'
import { clientFor, WAYS } from '../support/both-ways.ts'
import { serve } from '../support/server.ts'

const Repo = entity({ name: 'Repo', fields: { fullName: z.string() }, id: 'fullName' })
const api = defineApi({
  name: 'forge',
  cache: { ttl: 60_000 },
  resources: {
    repos: resource({
      path: '/user/repos',
      itemPath: '/repos/{+id}',
      entity: Repo,
      actions: { archiveAll: endpoint({ method: 'POST', path: '/archive' }) },
    }),
  },
  endpoints: {
    keys: endpoint({ method: 'GET', path: '/repos/{+repo}/keys' }),
    read: endpoint({ method: 'GET', path: '/files/{+path}' }),
    write: endpoint({ method: 'PUT', path: '/files/{+path}' }),
  },
})

describe.each(WAYS)('a parameter with slashes, %s', (way) => {
  async function start() {
    const server = await serve(({ url }) => (url === '/user/repos' ? [] : { fullName: 'a/b' }))
    return { server, client: await clientFor(way, api, server.url) }
  }

  it('has each segment escaped', async () => {
    const { client, server } = await start()
    await client.read({ params: { path: 'a b/c?d#/%2e%2e/é' } })
    expect(server.lines()).toEqual(['GET /files/a%20b/c%3Fd%23/%252e%252e/%C3%A9'])
  })

  it.each(['..', 'a/../b', 'a/.', '/a', 'a//b', 'a/', 'a\\..\\b', 'a/..;/b', ''])(
    'refuses %j',
    async (path) => {
      const { client, server } = await start()
      await expect(client.read({ params: { path } })).rejects.toThrow(InputError)
      expect(server.requests).toEqual([])
    },
  )

  it('drops the file and the folders above it, and no other', async () => {
    const { client, server } = await start()
    const readAll = () =>
      Promise.all(['a', 'a/b', 'a/b/c', 'a/x'].map((path) => client.read({ params: { path } })))
    await readAll()
    await client.write({ params: { path: 'a/b/c' } })
    await readAll()
    expect(server.lines().slice(5).toSorted()).toEqual(['GET /files/a', 'GET /files/a/b', 'GET /files/a/b/c'])
  })

  it('drops an item, what lies under it, or every item', async () => {
    const { client, server } = await start()
    const readAll = async () => {
      const from = server.requests.length
      await Promise.all([
        client.repos.get('a/b'),
        client.repos.get('a/c'),
        client.keys({ params: { repo: 'a/b' } }),
      ])
      return server.lines().slice(from).toSorted()
    }
    const all = await readAll()
    await client.repos.delete('a/b')
    expect(await readAll()).toEqual(['GET /repos/a/b', 'GET /repos/a/b/keys'])
    await client.repos.archiveAll()
    expect(await readAll()).toEqual(all)
  })
})

it('cannot reach another operation through a gateway', async () => {
  const server = await serve(() => ({ fullName: 'a/b' }))
  const client = await clientFor('through a gateway', api, server.url, {}, { expose: { repos: ['get'] } })
  await client.repos.get('a/b')
  for (const id of ['a/b/keys', 'a/b/KEYS.json'])
    await expect(client.repos.get(id)).rejects.toThrow(NotFoundError)
  expect(server.lines()).toEqual(['GET /repos/a/b'])
})

it('tells an open tab of a change under it', () => {
  const narrow = liveNarrowing(api, { expose: { read: true } })
  const told = (path: string) =>
    narrow({ path, exact: true }, []).map((target) => [target.path, target.exact])
  expect([told('/files/a/b'), told('/repos/a/b')]).toEqual([[['/files', false]], []])
})

it('names an item of a fake backend', async () => {
  const transport = fakeBackend(api, { repos: [{ fullName: 'a/b' }] })
  expect(await createClient(api, { baseUrl: 'https://forge.test', transport }).repos.get('a/b')).toEqual({
    fullName: 'a/b',
  })
})
