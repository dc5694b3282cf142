import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import {
  amendApi,
  createClient,
  defineApi,
  endpoint,
  entity,
  InputError,
  list,
  namespace,
  paginate,
  resource,
} from '../../src/index.ts'
import { fakeBackend } from '../../src/testing.ts'
import { connect } from '../support/blog.ts'
import { clientFor, WAYS } from '../support/both-ways.ts'
import { serve } from '../support/server.ts'

const naming = 'snake_case'
const Label = entity({ name: 'Label', fields: { id: z.number() } })
const fields = { id: z.number(), shortTitle: z.string(), body: z.string().optional() }
const Issue = entity({ name: 'Issue', fields: { ...fields, labels: list(Label) }, naming })
const Summary = entity({ name: 'Summary', fields: { id: z.number(), shortTitle: z.string() }, naming })
const NewIssue = entity({
  name: 'NewIssue',
  fields: { shortTitle: z.string(), labelIds: z.array(z.number()).default([]) },
  naming,
})
const Note = entity({ name: 'Note', fields, naming, readonly: ['id'] })
const Profile = entity({ name: 'Profile', fields: { id: z.number(), name: z.string(), avatar: z.string() } })
const upload = {
  body: z.object({ name: z.string(), avatar: z.file().optional() }),
  bodyFormat: 'multipart',
} as const

const api = defineApi({
  name: 'forge',
  resources: {
    issues: resource({
      path: '/issues',
      entity: Issue,
      routes: {
        list: { response: Summary },
        get: { query: z.object({ withLabels: z.boolean().optional() }) },
        create: {
          body: NewIssue,
          response: z.object({ id: z.number() }),
          query: z.object({ notifyAll: z.boolean().optional() }),
        },
        update: {
          body: z.object({ state: z.enum(['open', 'closed']).optional(), body: z.string().optional() }),
        },
      },
    }),
    notes: resource({
      path: '/issues',
      entity: Note,
      only: ['list', 'get', 'replace'],
      routes: { list: { response: Summary } },
    }),
    profiles: resource({
      path: '/profiles',
      entity: Profile,
      only: ['get', 'create', 'replace'],
      routes: { create: upload, replace: upload },
    }),
  },
})
const stored = { id: 1, short_title: 'A', body: 'text', labels: [{ id: 2 }] }

describe.each(WAYS)("a resource's routes, %s", (way) => {
  async function start() {
    const server = await serve(({ method, url }) =>
      method === 'GET' && !url.includes('/1') ? [stored] : stored,
    )
    const expose = { issues: ['list', 'get', 'create', 'update'] }
    return { server, client: await clientFor(way, api, server.url, {}, { expose }) }
  }

  it('have bodies, responses and queries of their own', async () => {
    const { client, server } = await start()
    expect(await client.issues.where({ shortTitle: 'A' }).all()).toEqual([{ id: 1, shortTitle: 'A' }])
    expect(
      await client.issues.create({ shortTitle: 'A', labelIds: [2] }, { query: { notifyAll: true } }),
    ).toEqual({ id: 1 })
    await client.issues.get(1, { query: { withLabels: true } })
    await expect(client.issues.update(1, { state: 'gone' as never })).rejects.toThrow(InputError)
    expect(server.lines()).toEqual([
      'GET /issues?short_title=A',
      'POST /issues?notify_all=true',
      'GET /issues/1?with_labels=true',
    ])
    expect(server.requests[1].json).toEqual({ short_title: 'A', label_ids: [2] })
  })

  it('keep their drafts, which create with one body and update with another', async () => {
    const { client, server } = await start()
    const draft = client.issues.draft({ shortTitle: 'A' })
    expect(draft.values).toEqual({ shortTitle: 'A', labelIds: [] })
    expect([await draft.save({ query: { notifyAll: true } }), draft.saved?.labels, draft.isDirty]).toEqual([
      true,
      [{ id: 2 }],
      false,
    ])
    const edit = client.issues.edit(draft.saved!)
    edit.values.state = 'gone' as never
    expect([await edit.save(), Object.keys(edit.errors)]).toEqual([false, ['state']])
    edit.values.state = 'closed'
    await edit.save()
    expect(server.lines()).toEqual(['POST /issues?notify_all=true', 'GET /issues/1', 'PATCH /issues/1'])
    expect(server.requests[2].json).toEqual({ state: 'closed' })
  })
})

it('never replaces an item by its summary', async () => {
  const { client, server } = await connect(api, ({ url }) => (url === '/issues' ? [stored] : stored))
  const draft = client.notes.edit((await client.notes.all())[0]!)
  draft.values.shortTitle = 'B'
  await draft.save()
  expect(server.requests.at(-1)!.json).toEqual({ short_title: 'B', body: 'text' })
})

it('plays them in a fake backend, where an upload reads back as a URL and is not sent again', async () => {
  const transport = fakeBackend(api, { issues: [{ id: 1, shortTitle: 'A', labels: [] }] })
  const client = createClient(api, { baseUrl: 'https://forge.test', transport })
  expect(await client.issues.create({ shortTitle: 'B' })).toEqual({ id: 2 })
  expect((await client.issues.update(2, { body: 'b' })).body).toBe('b')
  expect((await client.issues.all()).at(-1)).toEqual({ id: 2, shortTitle: 'B' })
  const draft = client.profiles.edit(
    await client.profiles.create({ name: 'Ann', avatar: new File(['x'], 'a.png') }),
  )
  draft.values.name = 'Anne'
  expect([await draft.save(), draft.values]).toEqual([
    true,
    { id: 1, name: 'Anne', avatar: 'https://forge.test/files/a.png' },
  ])
})

describe('amendApi', () => {
  const forge = defineApi({
    name: 'forge',
    endpoints: {
      repos: namespace({
        search: () =>
          endpoint({ method: 'GET', path: '/search', response: z.string(), headers: { 'x-a': '1' } }),
        issues: resource({ path: '/issues', entity: Issue }),
      }),
    },
  })

  it('changes some options of an operation, and leaves the original alone', async () => {
    const amended = amendApi(forge, {
      'repos.search': { response: Summary, pagination: paginate.link() },
      'repos.issues.get': { path: '/v2/issues/{id}', response: Summary },
    })
    const { client, server } = await connect(amended, ({ url }) => (url === '/search' ? [stored] : stored))
    const summary = { id: 1, shortTitle: 'A' }
    expect([await client.repos.search.all(), await client.repos.issues.get(1)]).toEqual([[summary], summary])
    expect([server.lines(), server.requests[0].headers['x-a']]).toEqual([
      ['GET /search', 'GET /v2/issues/1'],
      '1',
    ])
    expect(await (await connect(forge, () => 'text')).client.repos.search()).toBe('text')
  })

  it.each([
    [{ 'repos.serch': {} }, 'is not an operation'],
    [{ 'repos.search': { timout: 1 } }, '"timout" is not one of'],
  ])('refuses a mistake', (changes, message) => {
    expect(() => amendApi(forge, changes as never)).toThrow(message)
  })
})
