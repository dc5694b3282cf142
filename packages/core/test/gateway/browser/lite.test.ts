import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import * as z from 'zod'
import { createNodeGatewayHandler } from '../../../src/gateway.ts'
import * as full from '../../../src/index.ts'
import { toRoutes, traitsNeededBy } from '../../../src/internal/routes.ts'
import * as lite from '../../../src/lite.ts'
import { fakeBackend } from '../../../src/testing.ts'

const { belongsTo, dateTime, defineApi, endpoint, entity, namespace, paginate, resource } = full

const Author = entity({ name: 'Author', fields: { id: z.number(), name: z.string() } })
const Post = entity({
  name: 'Post',
  fields: {
    id: z.number(),
    title: z.string().min(1, 'is blank'),
    note: z.string().nullish(),
    starred: z.boolean().default(false),
    authorId: z.number(),
    createdAt: dateTime(),
  },
  naming: 'snake_case',
  readonly: ['id', 'createdAt'],
})

const define = (posts: object = {}) =>
  defineApi({
    name: 'blog',
    headers: { 'x-api-key': 'a-secret-key' },
    dialect: full.jsonServerDialect(),
    resources: {
      posts: resource({
        path: '/posts',
        entity: Post,
        query: z.object({ q: z.string().optional() }),
        pagination: paginate.page({
          page: '_page',
          size: '_limit',
          total: { header: 'x-total-count' },
          defaultSize: 2,
        }),
        scopes: { starred: { where: { starred: true } } },
        ...(posts as {}),
      }),
      authors: resource({ path: '/authors', entity: Author, only: ['list', 'get'] }),
    },
    endpoints: {
      files: namespace({
        read: endpoint({
          method: 'GET',
          path: '/files/{+path}',
          headers: { 'x-tenant': z.string().optional() },
          response: z.string().array(),
        }),
        touch: endpoint({ method: 'PUT', path: '/files/{+path}' }),
        odd: endpoint({ method: 'POST', path: "Größe('{key}')", invalidates: ["/Größe('{key}')"] }),
      }),
    },
    relations: { posts: { author: belongsTo('authors', 'authorId') } },
  })
const blog = define()
const traits = [lite.withHeaders, lite.withRelations, lite.withSlashes]
const routesOf = (api: typeof blog) =>
  lite.defineRoutes<typeof blog>(JSON.parse(JSON.stringify(toRoutes(api))), traits)

async function start(served = blog, expose: object = {}) {
  const createdAt = new Date('2026-01-01T00:00:00Z')
  const backend = fakeBackend(
    served,
    {
      authors: [{ name: 'Ada' }],
      posts: [1, 2, 3].map((n) => ({ title: `Post ${n}`, authorId: 1, starred: n === 2, note: 'n' })),
    },
    {
      resources: { posts: { defaults: () => ({ createdAt }) } },
      handlers: {
        'files.read': ({ params }: any) => [params.path],
        'files.touch': () => undefined,
        'files.odd': () => undefined,
      },
      ignoreQuery: ['q'],
    },
  )
  const upstream = full.createClient(served, { baseUrl: 'http://blog.test', transport: backend })
  const gateway = createNodeGatewayHandler(upstream, {
    live: true,
    expose: {
      posts: ['list', 'get', 'create', 'update', 'delete'],
      authors: ['list', 'get'],
      files: { read: true, touch: true, odd: true },
      ...expose,
    },
  } as never)
  const server = createServer(gateway).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(async () => {
    gateway.close()
    server.close().closeAllConnections()
  })
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  const connect = (...features: lite.Feature[]) => lite.createGatewayClient(routesOf(blog), { url, features })
  return { url, upstream, connect }
}

describe('a lite client', () => {
  it('sends, gives, throws and invalidates what the full one does', async () => {
    async function record(create: (options: full.GatewayClientOptions) => full.GatewayClient<typeof blog>) {
      const { url } = await start()
      const log: unknown[] = []
      const client = create({
        url,
        fetch(address, init) {
          log.push([address.replace(url, ''), init.method, init.headers, init.body])
          return fetch(address, init)
        },
      })
      client.$on('invalidate', ({ targets }) =>
        log.push(targets.map((target) => JSON.stringify(target)).toSorted()),
      )
      log.push(
        await client.posts.list({ query: { q: 'a&b' }, where: { starred: false }, include: ['author'] }),
      )
      log.push(await client.posts.create({ title: 'New', authorId: 1 }))
      log.push(await client.posts.update(1, { title: 'Changed' }), await client.posts.delete(2))
      log.push(await client.files.read({ params: { path: 'a/b c' }, headers: { 'x-tenant': 't' } }))
      log.push(
        await client.files.touch({ params: { path: 'a/b' } }),
        await client.files.odd({ params: { key: "O'Neil" } }),
      )
      log.push(
        await client.posts.get(99).catch((error) => [error.constructor, error.message.replace(url, '')]),
      )
      return log
    }
    const seen = await record((options) => lite.createGatewayClient(routesOf(blog), options))
    expect(seen).toEqual(await record((options) => full.createGatewayClient(blog, options)))
    expect(seen.at(-1)).toEqual([lite.NotFoundError, expect.any(String)])
  })

  it("gets the server's InputError for values that do not fit", async () => {
    const failure = await (
      await start()
    )
      .connect()
      .posts.create({ title: '', authorId: 1 })
      .catch((error) => error)
    expect(failure).toBeInstanceOf(lite.InputError)
    expect(failure.fieldErrors).toEqual({ title: ['is blank'] })
  })

  it('ends a call by its signal or its time-out', async () => {
    const client = lite.createGatewayClient(routesOf(blog), {
      url: 'http://gateway.test',
      fetch: (_, { signal }) => new Promise((_, reject) => signal!.addEventListener('abort', reject)),
    })
    await expect(client.posts.get(1, { timeout: 1 })).rejects.toBeInstanceOf(lite.TimeoutError)
    const controller = new AbortController()
    const call = client.posts.get(1, { signal: controller.signal })
    setTimeout(() => controller.abort('left'))
    await expect(call).rejects.toBe('left')
  })

  it('names the feature that a method or a setting needs', async () => {
    const { url, connect } = await start()
    const { posts } = connect()
    expect(() => posts.where({ starred: true })).toThrow(/import queries/)
    expect(() => posts.all()).toThrow(/import walks/)
    expect(() => posts.draft()).toThrow(/import drafts/)
    await expect(posts.get(1, { auth: full.bearer('token') })).rejects.toThrow(/"auth": import stages/)
    expect(() => lite.createGatewayClient(routesOf(blog), { url, live: true })).toThrow(/import live/)
    expect(() => connect().$on('response', () => {})).toThrow(/import stages/)
  })

  it('still refuses in production what it would ignore or lose', async () => {
    vi.stubEnv('NODE_ENV', 'production')
    onTestFinished(() => void vi.unstubAllEnvs())
    const client = (await start(blog, { authors: ['list'] })).connect()
    expect(() => client.posts.where({ starred: true })).toThrow(/import queries/)
    expect(await client.$with({ timeout: 10_000 }).posts.get(1)).toMatchObject({ title: 'Post 1' })
    expect(() => client.$with({ auth: full.bearer('token') })).toThrow(/import stages/)
    await expect(client.posts.update(1, { title: new Blob([]) as never })).rejects.toThrow(/holds a file/)
    await expect(client.authors.get(1)).rejects.toThrow(/run restwright routes/)
  })
})

describe('a feature', () => {
  it('walks and queries', async () => {
    const { connect } = await start()
    expect(await connect(lite.walks).posts.all()).toHaveLength(3)
    const { posts } = connect(lite.queries)
    const starred = await posts.scope('starred').firstOrFail()
    expect(starred.id).toBe(2)
    expect(await posts.count()).toBe(3)
    expect(await posts.related(starred, 'author')).toEqual({ id: 1, name: 'Ada' })
  })

  it("saves a draft's changes, and shows the server's messages", async () => {
    const { connect, upstream } = await start()
    const { posts } = connect(lite.drafts)
    const draft = posts.edit(await posts.get(1))
    Object.assign(draft.values, { title: '', note: undefined, createdAt: new Date(0) })
    expect(draft.changes()).toEqual({ title: '', note: undefined })
    expect(await draft.save()).toBe(false)
    expect(draft.errors).toEqual({ title: ['is blank'] })
    draft.values.title = 'Mended'
    expect(await draft.save()).toBe(true)
    expect(await upstream.posts.get(1)).toMatchObject({ title: 'Mended', note: null })

    const blank = posts.draft({ title: 'New' })
    expect(blank.values).toEqual({ title: 'New', starred: false })
    expect(await blank.validate()).toBe(false)
    expect(blank.errors).toEqual({ authorId: ['is required'] })
  })

  it("hears of another's write", async () => {
    const { connect, upstream } = await start()
    const client = connect(lite.live)
    onTestFinished(() => client.$close())
    const heard: string[] = []
    client.$on('invalidate', ({ paths }) => heard.push(...paths))
    await vi.waitFor(async () => {
      await upstream.posts.update(1, { title: 'Changed' })
      expect(heard).toContain('/posts/1')
    }, 10_000)
  })

  it('adds credentials', async () => {
    const { url } = await start()
    const send = vi.fn(fetch)
    const options = { url, fetch: send, auth: full.bearer('token'), features: [lite.stages] }
    await lite.createGatewayClient(routesOf(blog), options).posts.get(1)
    expect(send.mock.calls[0]![1]!.headers).toMatchObject({ authorization: 'Bearer token' })
  })
})

describe('routes', () => {
  it('hold no setting that may be a secret', () => {
    expect(JSON.stringify(toRoutes(blog))).not.toMatch(/secret|x-api-key/)
  })

  it.each([
    ['has moved', () => start(define({ path: '/articles' }))],
    ['is not exposed', () => start(blog, { posts: ['list'] })],
  ])('say so where an operation %s', async (_, serve) => {
    await expect((await serve()).connect().posts.get(1)).rejects.toThrow(/run restwright routes/)
  })

  it('say so where a write drops other paths now, and that it was carried out', async () => {
    const { connect } = await start(define({ invalidates: ['/authors'] }))
    const failure = await connect()
      .posts.delete(1)
      .catch((error) => error)
    expect(failure).toBeInstanceOf(lite.DefinitionError)
    expect(failure.written).toBeDefined()
  })

  it('are refused where a definition is needed, and in an unknown version', () => {
    expect(() => full.createClient(routesOf(blog), { baseUrl: 'http://blog.test' })).toThrow(
      /needs the definition/,
    )
    expect(() => full.createGatewayClient(routesOf(blog), { url: '/api' })).toThrow(/needs the definition/)
    expect(() => lite.defineRoutes({ ...toRoutes(blog), version: 2 }, traits)).toThrow(/restwright routes/)
  })

  it('are the only thing that a lite client takes', () => {
    expect(() => lite.createGatewayClient(blog, { url: '/api' })).toThrow(/expected routes/)
  })

  it("know a field's type, whatever values it accepts", () => {
    const fields = {
      id: z.number().min(1000),
      code: z
        .string()
        .regex(/^[A-Z]{3}$/)
        .nullable(),
      flag: z.union([z.boolean(), z.string().min(99)]),
      cents: z.number().transform(String),
    }
    const Rate = full.entity({ fields })
    const rates = full.defineApi({
      name: 'rates',
      resources: { rates: full.resource({ path: '/rates', entity: Rate }) },
    })
    expect(toRoutes(rates).members.rates.$resource.item.fields).toMatchObject({
      id: 'wrn',
      code: 'wr0s',
      flag: 'wrst',
      cents: 'wrs',
    })
  })

  it('name the code that they need', () => {
    const routes = toRoutes(blog)
    const { relations: _, ...unrelated } = routes
    expect(traitsNeededBy(routes)).toEqual(['withHeaders', 'withRelations', 'withSlashes'])
    expect(traitsNeededBy({ ...unrelated, members: { posts: routes.members.posts! } })).toEqual([])
  })

  it('of several namespaces are merged', async () => {
    const { members, ...head } = toRoutes(blog)
    const only = (name: string) =>
      lite.defineRoutes<typeof blog>({ ...head, members: { [name]: members[name]! } }, traits)
    const client = lite.createGatewayClient(
      lite.mergeRoutes(only('authors'), only('files')),
      await start().then(({ url }) => ({ url })),
    )
    expect(Object.keys(client).filter((name) => name[0] !== '$')).toEqual(['authors', 'files'])
    expect(await client.authors.get(1)).toEqual({ id: 1, name: 'Ada' })
  })
})
