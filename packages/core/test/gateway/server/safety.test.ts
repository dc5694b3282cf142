import { AsyncLocalStorage } from 'node:async_hooks'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { createGatewayHandler, createNodeGatewayHandler } from '../../../src/gateway.ts'
import { bearer, createGatewayClient } from '../../../src/index.ts'
import { clientOf } from '../../support/blog.ts'
import { failureOf, reply, serve } from '../../support/server.ts'
import { api, expose, listenTo, safetySuite } from './safety-suite.ts'

safetySuite(async (settings, options) => {
  const server = clientOf(api, settings.baseUrl, settings)
  const handler = createNodeGatewayHandler(server, { ...options, onError() {} })
  const listener = createServer(handler)
  await once(listener.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => listener.close().closeAllConnections())
  const url = `http://127.0.0.1:${(listener.address() as AddressInfo).port}`
  return { url, server, close: () => handler.close() }
})

it('says that a job was accepted while the gateway closed, and starts none afterwards', async () => {
  const upstream = await serve((_, response) => {
    handler.close()
    reply(response, 202, undefined, { location: '/exports/1' })
  })
  const handler = createGatewayHandler(clientOf(api, upstream.url), { expose })
  const client = createGatewayClient(api, {
    url: 'http://app',
    fetch: (url, init) => handler(new Request(url, init)),
  })
  expect((await failureOf(client.start())).written).toBeDefined()
  expect((await failureOf(client.start())).written).toBeUndefined()
  expect(upstream.lines().filter((line) => line.startsWith('POST'))).toHaveLength(1)
})

it('ends a live stream whose session has expired, so that the browser connects again', async () => {
  let isSignedIn = true
  const server = clientOf(api, 'http://desk.test')
  const handler = createGatewayHandler(server, { expose, live: true, authorize: () => isSignedIn })
  const text = (await handler(new Request('http://app/~live'))).text()
  await new Promise((resolve) => setImmediate(resolve))
  isSignedIn = false
  await server.$invalidate('/notes/1')
  expect(await text).not.toContain('notes')
})

describe('a live stream of an app that keeps its user in an AsyncLocalStorage', () => {
  const users = new AsyncLocalStorage<string | undefined>()
  async function start(settings: object, options: object = {}) {
    const upstream = await serve(({ url, headers }, response) =>
      reply(response, headers.authorization === 'Bearer ann' && url === '/notes/1' ? 200 : 403, { id: 1 }),
    )
    const server = clientOf(api, upstream.url, settings)
    const handler = createNodeGatewayHandler(server, { expose, live: true, ...options })
    const listener = createServer((request, response) =>
      users.run(request.headers.user as string, () => handler(request, response)),
    )
    await once(listener.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => listener.close().closeAllConnections())
    const url = `http://127.0.0.1:${(listener.address() as AddressInfo).port}`
    return async (user?: string) => {
      const hear = await listenTo({ url, server }, user ? { user } : {})
      return users.run('ann', () => hear('/notes/1', '/notes/2'))
    }
  }

  it.each([
    ['authorize', { authorize: ({ operation }) => operation !== 'notes.get' || users.getStore() === 'ann' }],
    ['filter', { live: { filter: (path) => path === '/marker' || users.getStore() === 'ann' } }],
  ])('runs %s as its reader, not as the writer', async (_, options) => {
    const heardBy = await start({}, options)
    expect([await heardBy('ann'), await heardBy('bob')]).toEqual([['/notes/1', '/notes/2'], []])
  })

  it.each([
    ['a token', { auth: bearer(() => users.getStore()) }],
    ['an optional token', { auth: bearer(() => users.getStore(), { optional: true }) }],
    [
      'a context',
      { context: () => ({ user: users.getStore() }), auth: bearer(({ user }) => user as string) },
    ],
  ])('names only what the API lets its reader read, with %s from there', async (_, settings) => {
    const heardBy = await start(settings)
    expect([await heardBy('ann'), await heardBy('bob'), await heardBy()]).toEqual([['/notes/1'], [], []])
  })
})

it.each([
  ['throws', (): void => void JSON.parse('')],
  ['rejects', () => Promise.reject(new Error('no logger'))],
])('logs an error itself when onError %s', async (_, onError) => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => log.mockRestore())
  const upstream = await serve((__, response) => reply(response, 500))
  const handler = createGatewayHandler(clientOf(api, upstream.url, { retry: false }), { expose, onError })
  expect((await handler(new Request('http://app/notes/1'))).status).toBe(502)
  await expect.poll(() => log.mock.calls[0]?.[1]).toMatchObject({ status: 500 })
})
