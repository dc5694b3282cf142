import Keyv from 'keyv'
import { expect, test, vi } from 'vitest'
import { z } from 'zod'
import { belongsTo, hasMany } from '../../../src/client/relations/define.ts'
import {
  bearer,
  defineApi,
  DefinitionError,
  endpoint,
  entity,
  InputError,
  resource,
  SchemaError,
} from '../../../src/index.ts'
import { bindingOf } from '../../../src/client/binding.ts'
import { clientOf, connect } from '../../support/blog.ts'
import { clientFor, WAYS } from '../../support/both-ways.ts'
import { startJsonServer } from '../../support/json-server.ts'
import { failureOf, gate, reply, type Route, serve } from '../../support/server.ts'
import { Comment, dataOf, forum, Post, post, range, User, user } from './support.ts'

const route: Route = ({ url }) =>
  url.startsWith('/users') ? user(1) : url.startsWith('/posts/') ? post(1) : [post(1)]

test("the call's credentials and headers go along, and its query and paging do not", async () => {
  const { client, server } = await connect(forum, route)
  const options = { auth: bearer('secret'), headers: { 'x-tenant': 'a' }, pageSize: 5, where: { id: 1 } }
  await client
    .$with({ headers: { 'x-app': 'b' } })
    .$send(forum.posts.list, { ...options, include: ['author'] } as never)
  expect(server.requests[1]).toMatchObject({
    url: '/users/1',
    headers: { authorization: 'Bearer secret', 'x-tenant': 'a', 'x-app': 'b' },
  })
})

test('allow is asked before any request, and again with each input', async () => {
  const { client, server } = await connect(forum, route)
  const asked: unknown[] = []
  await bindingOf(client).runner.run(
    forum.posts.list.$operation,
    { include: ['author'] },
    { allow: ({ name }, input) => void asked.push([name, input?.params, server.requests.length]) },
  )
  expect(asked).toEqual([
    ['users.get', undefined, 0],
    ['users.get', { id: 1 }, 1],
  ])
})

test.each(['author', 'linkedAuthor', 'embeddedAuthor', 'nestedComments'] as const)(
  'a gateway refuses %s where its operation is not exposed',
  async (name) => {
    const { url, lines } = await startJsonServer(dataOf())
    const client = await clientFor('through a gateway', forum, url, {}, { expose: { posts: ['get'] } })
    await expect(client.posts.get(1, { include: [name] })).rejects.toThrow(InputError)
    expect(lines).toEqual([])
  },
)

test('eight related requests run at a time, and an abort ends the rest', async () => {
  const held = gate()
  const { client, server } = await connect(forum, ({ url }) =>
    url.startsWith('/posts') ? range(30).map((id) => post(id, id)) : held.opened.then(() => user(1)),
  )
  const controller = new AbortController()
  const call = failureOf(client.posts.list({ include: ['author'], signal: controller.signal }))
  await vi.waitFor(() => expect(server.requests).toHaveLength(9), 10_000)
  controller.abort('enough')
  expect(await call).toBe('enough')
  held.open()
  await client.$close()
  expect(server.requests).toHaveLength(9)
})

test('strangers are left out where the API ignores the filter', async () => {
  const { client } = await connect(forum, ({ url }) =>
    url.startsWith('/posts') ? post(2) : dataOf().comments,
  )
  expect((await client.posts.get(2, { include: ['comments'] })).comments.map(({ id }) => id)).toEqual([3, 4])
})

test('a mapped 404 is a missing target, and any other failure fails the call', async () => {
  let status = 404
  const { client } = await connect(
    forum,
    ({ url }, response) => (url === '/posts/1' ? post(1) : reply(response, status)),
    {
      mapError: (error) => new Error(`mapped ${error.status}`),
    },
  )
  expect(await client.posts.get(1, { include: ['formerAuthor'] })).toMatchObject({ formerAuthor: null })
  status = 403
  await expect(client.posts.get(1, { include: ['formerAuthor'] })).rejects.toThrow('mapped 403')
})

test("a URL in a payload leads to the target's path at the same origin, and nowhere else", async () => {
  let authorUrl = ''
  const other = await serve(() => user(1))
  const server = await serve(({ url }) => (url === '/v1/posts/1' ? { ...post(1), authorUrl } : user(1)))
  const client = clientOf(forum, `${server.url}/v1`, { allowedOrigins: [other.url] })
  const read = () => client.posts.get(1, { include: ['linkedAuthor'] })
  for (authorUrl of [`${server.url}/v1/users/1`, '/v1/users/1/', '/users/1', 'users/1']) await read()
  const paths = ['/admin/1', '/users/1/keys', '/users/../admin', '/users/..%2Fadmin', '/users/%']
  for (authorUrl of [`${other.url}/v1/users/1`, `${other.url.slice(5)}/users/1`, ...paths])
    await expect(read()).rejects.toThrow(SchemaError)
  expect(new Set(server.lines())).toEqual(new Set(['GET /v1/posts/1', 'GET /v1/users/1']))
  expect(other.requests).toEqual([])
})

test.each([undefined, new Keyv()])(
  '$invalidate under a target drops a read that embeds it (store %#)',
  async (store) => {
    const { url, lines } = await startJsonServer(dataOf())
    const client = clientOf(forum, url, { cache: { ttl: 60_000, ...(store && { store }) } })
    const read = () => client.posts.get(1, { include: ['embeddedAuthor'] })
    await read()
    for (const path of ['/users/1/avatar', '/users', '/*/1', '/users-archive']) {
      await client.$invalidate(path)
      await read()
    }
    expect(lines).toHaveLength(4)
  },
)

test("a target's path parameters come from the key, the item or the call", async () => {
  const Task = entity({ name: 'Task', fields: { id: z.number(), userId: z.number() } })
  const api = defineApi({
    name: 'work',
    resources: {
      users: resource({ path: '/orgs/{org}/users', entity: User }),
      tasks: resource({ path: '/orgs/{org}/users/{userId}/tasks', entity: Task }),
    },
    relations: { users: { tasks: hasMany('tasks', 'userId') } },
  })
  const { client, server } = await connect(api, ({ url }) => (url.endsWith('tasks') ? [] : user(3)))
  await client.users.get(3, { params: { org: 'a' }, include: ['tasks'] })
  expect(server.lines()).toEqual(['GET /orgs/a/users/3', 'GET /orgs/a/users/3/tasks'])
})

test.each(['admin', '../keys', '..'])(
  'the key %s names no item, and reaches no other path',
  async (parentId) => {
    const Page = entity({ name: 'Page', fields: { id: z.string(), parentId: z.string().nullable() } })
    const api = defineApi({
      name: 'wiki',
      resources: { pages: resource({ path: '/pages', entity: Page }) },
      endpoints: { admin: endpoint({ method: 'GET', path: '/pages/admin' }) },
      relations: { pages: { parent: belongsTo('pages', 'parentId') } },
    })
    const { client, server } = await connect(api, () => ({ id: 'a', parentId }))
    expect(await client.pages.get('a', { include: ['parent'] })).toMatchObject({ parent: null })
    expect(server.lines()).toEqual(['GET /pages/a'])
  },
)

const crm = defineApi({
  name: 'crm',
  resources: {
    users: resource({ path: '/users', entity: User }),
    notes: resource({ path: '/comments', entity: Comment }),
  },
  relations: { users: { notes: hasMany('notes', 'userId') } },
})
const press = defineApi({
  name: 'press',
  resources: { posts: resource({ path: '/posts', entity: Post }) },
  relations: { posts: { author: belongsTo(crm.users, 'authorId') } },
})

test.each(WAYS)('a target in another API loads %s', async (way) => {
  const [own, other] = [await startJsonServer(dataOf()), await startJsonServer(dataOf())]
  const includable = [crm.users.get, crm.notes.list]
  const client = await clientFor(way, press, own.url, { related: [clientOf(crm, other.url)] }, { includable })
  const found = await client.posts.get(2, { include: ['author.notes'] })
  expect(found.author.notes.map(({ id }) => id)).toEqual([2, 4])
  expect(other.lines).toEqual(['GET /users/2', 'GET /comments?userId=2'])
  expect(await client.posts.related(found, 'author')).toEqual(user(2))
})

test("another API gets none of the call's credentials or headers", async () => {
  const other = await connect(crm, route)
  const { client } = await connect(press, route, { related: [other.client] })
  await client.posts.get(1, { include: ['author'], auth: bearer('secret'), headers: { 'x-key': 'secret' } })
  expect(JSON.stringify(other.server.requests[0]!.headers)).not.toContain('secret')
})

test("another API's missing client is reported before anything is sent", async () => {
  const { client, server } = await connect(press, route)
  await expect(client.posts.get(1, { include: ['author'] })).rejects.toThrow(DefinitionError)
  expect(server.requests).toEqual([])
})
