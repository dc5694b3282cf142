import {
  Controller,
  Inject,
  NotFoundException,
  SetMetadata,
  UseGuards,
  UseInterceptors,
} from '@nestjs/common'
import { Reflector } from '@nestjs/core'
import {
  createGatewayClient,
  DefinitionError,
  ForbiddenError,
  InputError,
  NotFoundError,
} from '@restwright/core'
import { tap } from 'rxjs'
import { describe, expect, test } from 'vitest'
import { Gateway, RestwrightModule } from '../../src/index.ts'
import { answer, expose, forum } from '../support/forum.ts'
import { PLATFORMS, startApp, startGateway, startUpstream } from '../support/servers.ts'

async function start(platform, options, client?) {
  const started = await startGateway(platform, forum, { expose, ...options }, client)
  started.upstream.answer = answer
  return started
}

class RoleGuard {
  constructor(@Inject(Reflector) readonly reflector: Reflector) {}
  canActivate(context) {
    return (
      this.reflector.get('role', context.getHandler()) === context.switchToHttp().getRequest().headers.role
    )
  }
}
const adminOnly = [SetMetadata('role', 'admin'), UseGuards(RoleGuard)]
const asAdmin = { headers: { role: 'admin' } }

describe.each(PLATFORMS)('decorators on %s', (platform) => {
  test('guard one operation or the live route, even under a decorator that wraps the method', async () => {
    const wrap = (_target, _name, { value }) => ({
      value(...parameters) {
        return value.apply(this, parameters)
      },
    })
    const decorators = { 'topics.delete': [...adminOnly, wrap], $live: adminOnly }
    const { client, url, upstream } = await start(platform, { decorators, live: true })
    await expect(client.topics.delete(1)).rejects.toBeInstanceOf(ForbiddenError)
    expect((await fetch(`${url}/~live`)).status).toBe(403)
    await client.topics.get(1)
    await client.topics.delete(1, asAdmin)
    expect(upstream.seen.map(({ method }) => method)).toEqual(['GET', 'DELETE'])
  })

  test("the controller's interceptors come first, then a resource's, then an operation's", async () => {
    const seen = []
    const noting = (mark) =>
      UseInterceptors({
        intercept(context, next) {
          seen.push(`${mark} ${context.getHandler().name}`)
          return next.handle().pipe(tap({ error: (error) => seen.push(error.getStatus()) }))
        },
      })
    @noting('controller')
    @Controller()
    class Noted extends Gateway(forum, {
      expose,
      decorators: { 'topics.get': [noting('own')], topics: [noting('resource')] },
    }) {}
    const upstream = await startUpstream(() => ({ status: 404 }))
    const imports = [RestwrightModule.forRoot({ api: forum, baseUrl: upstream.url })]
    const { url } = await startApp(platform, { imports, controllers: [Noted] })
    await fetch(`${url}/topics/1`)
    await fetch(`${url}/users/1`)
    expect(seen).toEqual([
      'controller topics.get',
      'resource topics.get',
      'own topics.get',
      404,
      404,
      404,
      'controller users.get',
      404,
    ])
  })

  test("include does not get round an operation's guard, unless that is includable", async () => {
    const decorators = { 'users.get': adminOnly }
    const closed = await start(platform, { decorators })
    await expect(closed.client.topics.get(1, { include: ['author'] })).rejects.toBeInstanceOf(InputError)
    expect(closed.upstream.seen).toEqual([])
    const open = await start(platform, { decorators, includable: [forum.users.get] })
    expect(await open.client.topics.get(1, { include: ['author'] })).toHaveProperty('author.id')
  })
})

describe.each(PLATFORMS)('authorize on %s', (platform) => {
  test('sees the request, and the input of the operation and of each relation', async () => {
    const calls = []
    const authorize = ({ api, operation, input, included }, request) =>
      calls.push([request.headers.role, `${api}.${operation}`, input.params, input.body, included]) > 0
    const { client } = await start(platform, { authorize })
    await client.topics.update('a/b', { authorId: 4 }, asAdmin)
    await client.topics.get(1, { include: ['author.topics', 'votes'], ...asAdmin })
    expect(calls.slice(0, 5)).toEqual([
      ['admin', 'forum.topics.update', { id: 'a/b' }, { authorId: 4 }, false],
      ['admin', 'forum.topics.get', { id: '1' }, undefined, false],
      ['admin', 'forum.votes.list', {}, undefined, true],
      ['admin', 'forum.users.get', { id: '3' }, undefined, true],
      ['admin', 'forum.topics.list', { parentId: '1' }, undefined, true],
    ])
  })

  test('sees the query that after carries, and never one that is not valid', async () => {
    const boards = []
    const { client, url } = await start(platform, {
      authorize: ({ input }) => boards.push(input.query?.board) > 0,
    })
    const { next } = await client.topics.list({ query: { board: 'staff' }, pageSize: 1 })
    await client.topics.list({ after: next })
    expect((await fetch(`${url}/topics?board=[1]`)).status).toBe(400)
    expect(boards).toEqual(['staff', 'staff'])
  })

  test('refuses with 403 whatever is cached, for anything but true', async () => {
    let verdicts = {}
    const authorize = async ({ operation }) => (operation in verdicts ? verdicts[operation] : true)
    const { client, upstream } = await start(platform, { authorize }, { cache: { ttl: 60_000 } })
    const read = () => client.topics.get(1, { include: ['author', 'votes'] })
    await read()
    for (verdicts of [
      { 'topics.get': false },
      { 'users.get': false },
      { 'votes.list': false },
      { 'topics.get': undefined },
    ]) {
      await expect(read()).rejects.toBeInstanceOf(ForbiddenError)
    }
    verdicts = { 'topics.delete': false }
    await expect(client.topics.delete(1)).rejects.toBeInstanceOf(ForbiddenError)
    expect(upstream.seen).toHaveLength(2)
  })

  test('can be a method that uses injected services and throws its own exception', async () => {
    @Controller()
    class Owned extends Gateway(forum, { expose }) {
      constructor(@Inject('owned') readonly owned: string[]) {
        super()
      }
      override $authorize({ input }) {
        if (this.owned.includes(input.params.id)) return true
        throw new NotFoundException()
      }
    }
    const upstream = await startUpstream(answer)
    const imports = [RestwrightModule.forRoot({ api: forum, baseUrl: upstream.url })]
    const providers = [{ provide: 'owned', useValue: ['1'] }]
    const { url } = await startApp(platform, { imports, providers, controllers: [Owned] })
    const client = createGatewayClient(forum, { url })
    expect(await client.topics.get(1)).toMatchObject({ id: 1 })
    await expect(client.topics.get(1, { include: ['author'] })).rejects.toBeInstanceOf(NotFoundError)
  })
})

describe.each(PLATFORMS)('limits on %s', (platform) => {
  test.each([
    [undefined, 1000],
    [5, 5],
    [2000, 2000],
  ])('with a pageSize of %s, a page has at most %i, also inside after', async (pageSize, most) => {
    const { client, upstream } = await start(platform, { limits: { pageSize } })
    const { next } = await client.topics.list({ pageSize: 1 })
    const token = JSON.parse(Buffer.from(next, 'base64url').toString())
    const after = (size) => Buffer.from(JSON.stringify({ ...token, pageSize: size })).toString('base64url')
    await client.topics.list({ after: after(most) })
    for (const input of [
      { pageSize: most + 1 },
      { after: after(most + 1) },
      { after: after([most + 1, 1]) },
    ]) {
      await expect(client.topics.list(input)).rejects.toMatchObject({
        fieldErrors: { pageSize: expect.anything() },
      })
    }
    expect(upstream.seen).toHaveLength(2)
  })

  test('an include past the depth is refused before anything is sent', async () => {
    const { client, upstream } = await start(platform, { limits: { includeDepth: 1 } })
    await expect(client.topics.get(1, { include: ['author.topics'] })).rejects.toThrow(/at most 1 deep/)
    expect(upstream.seen).toEqual([])
    expect(await client.topics.get(1, { include: ['author'] })).toHaveProperty('author.id')
  })
})

test.each([
  { decorators: { 'topics.create': adminOnly } },
  { decorators: { $live: adminOnly } },
  { decorators: { topics: adminOnly[0] } },
  { authorize: true },
  { limits: { pageSize: 0 } },
  { limits: { includeDepth: 4 } },
  { limits: { depth: 1 } },
])('a mistaken rule is refused at once (%#)', (options) => {
  expect(() => Gateway(forum, { expose, ...options })).toThrow(DefinitionError)
})
