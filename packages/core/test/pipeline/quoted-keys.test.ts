import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { belongsTo, defineApi, entity, resource } from '../../src/index.ts'
import { fakeBackend } from '../../src/testing.ts'
import { clientOf } from '../support/blog.ts'
import { clientFor, WAYS } from '../support/both-ways.ts'
import { reply, serve } from '../support/server.ts'

const item = { path: "/users('{id}')" }
const crm = defineApi({
  name: 'crm',
  resources: {
    users: resource({
      path: '/users',
      entity: entity({ name: 'User', fields: { id: z.string(), name: z.string() }, readonly: ['id'] }),
      routes: { get: item, update: item },
      cache: { ttl: 60_000 },
    }),
    notes: resource({
      path: '/notes',
      entity: entity({ name: 'Note', fields: { id: z.number(), ownerUrl: z.string() } }),
    }),
  },
  relations: { notes: { owner: belongsTo('users', { url: 'ownerUrl' }) } },
})

const [ID, PATH] = ["o'brien", "/users('o''brien')"]

function startApi() {
  const user = { id: ID, name: 'Pat' }
  return serve(({ method, url, json }, response) => {
    if (method === 'POST') return reply(response, 201, undefined, { location: PATH })
    if (url === '/notes/1') return { id: 1, ownerUrl: PATH }
    return url === PATH ? Object.assign(user, json) : reply(response, 404)
  })
}

describe.each(WAYS)('a key with a quote, %s', (way) => {
  it('is read, and read anew after a write', async () => {
    const server = await startApi()
    const client = await clientFor(way, crm, server.url)
    await client.users.get(ID)
    await client.users.update(ID, { name: 'Sam' })
    expect(await client.users.get(ID)).toEqual({ id: ID, name: 'Sam' })
    expect(server.lines()).toEqual([`GET ${PATH}`, `PATCH ${PATH}`, `GET ${PATH}`])
  })

  it('is read back from a Location and from a link', async () => {
    const client = await clientFor(way, crm, (await startApi()).url)
    const draft = client.users.draft({ name: 'Pat' })
    await draft.save()
    expect(draft.saved).toEqual({ id: ID, name: 'Pat' })
    expect((await client.notes.get(1, { include: ['owner'] })).owner.id).toBe(ID)
  })
})

it.each([
  ["/a('{x}')/b({y})", "/a('1''2')/b(1'2)"],
  ["/a(k='{x}-{y}')", "/a(k='1''2-1''2')"],
  ["/a('k')/{x}/b('{y}')", "/a('k')/1'2/b('1''2')"],
  ["/it's/{x}", "/it's/1'2"],
])('doubles a quote only between the quotes of %s', async (path, sent) => {
  const server = await serve(() => ({}))
  await clientOf(crm, server.url).$raw({ path, params: { x: "1'2", y: "1'2" } })
  expect(server.lines()).toEqual([`GET ${sent}`])
})

it('is understood by the fake backend', async () => {
  const transport = fakeBackend(crm, { users: [{ id: ID, name: 'Pat' }] })
  expect(await clientOf(crm, 'https://crm.test', { transport }).users.get(ID)).toMatchObject({ id: ID })
})
