import { Controller } from '@nestjs/common'
import { createGatewayClient, defineApi, endpoint, entity, jobFailed, poll } from '@restwright/core'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { Gateway, getApiToken, RestwrightModule } from '../../src/index.ts'
import { patiently, PLATFORMS, rejection, startApp, startGateway, startUpstream } from '../support/servers.ts'

const Chunk = entity({
  name: 'Chunk',
  fields: { deltaText: z.string(), at: z.coerce.date().optional() },
  naming: 'snake_case',
})
const job = poll({
  status: z.object({ status: z.string() }),
  done: ({ status }) => status === 'done',
  failed: ({ status }) => status === 'failed',
  interval: 1,
})
const api = defineApi({
  name: 'llm',
  endpoints: {
    complete: endpoint({ method: 'POST', path: '/chat', events: Chunk }),
    start: endpoint({ method: 'POST', path: '/things', job }),
  },
})
const expose = { complete: true, start: true }
const sse = (text) =>
  `data: ${JSON.stringify({ delta_text: text, at: '2026-01-01T00:00:00Z', secret: 'x' })}\n\n`

describe.each(PLATFORMS)('events through %s', (platform) => {
  async function open(started?) {
    const { client, upstream } = started ?? (await startGateway(platform, api, { expose }))
    upstream.answer = () => 'hang'
    const invalidated = vi.fn()
    client.$on('invalidate', invalidated)
    const call = client.complete()
    await expect.poll(() => upstream.hanging.length, patiently).toBe(1)
    const held = upstream.hanging[0]
    held.writeHead(200, { 'content-type': 'text/event-stream' }).write(sse('a'))
    const events = (await call)[Symbol.asyncIterator]()
    return { held, events, invalidated, first: (await events.next()).value }
  }

  test('cross as they come, with declared fields only', async () => {
    const { held, events, first, invalidated } = await open()
    expect(first).toEqual({ deltaText: 'a', at: new Date('2026-01-01') })
    held.end()
    expect((await events.next()).done).toBe(true)
    expect(invalidated).toHaveBeenCalledTimes(2)
  })

  test('end in an error where the API breaks off', async () => {
    const { held, events } = await open()
    held.destroy()
    expect(await rejection(events.next())).toMatchObject({ status: 502, operation: 'complete' })
  })

  test('end upstream when the browser hangs up', async () => {
    const { held, events } = await open()
    await events.return()
    await expect.poll(() => held.destroyed, patiently).toBe(true)
  })

  test('hold the API back while the browser does not read', async () => {
    const { held, events } = await open()
    const large = sse('x'.repeat(100_000))
    const drains = () =>
      new Promise((resolve) => {
        held.once('drain', () => resolve(true))
        setTimeout(resolve, 300, false)
      })
    let sent = 0
    while (sent < 2000 && (held.write(large) || (await drains()))) sent++
    expect(sent).toBeLessThan(2000)
    await events.return()
  })

  test('keep the status of a refusal', async () => {
    const { client, upstream } = await startGateway(platform, api, { expose })
    upstream.answer = () => ({ status: 404, body: {} })
    expect(await rejection(client.complete())).toMatchObject({ status: 404 })
    expect(await rejection(client.start())).toMatchObject({ status: 404 })
  })

  test('do not hold up a shutdown', async () => {
    const upstream = await startUpstream()
    @Controller()
    class Streams extends Gateway(api, { expose }) {}
    const imports = [RestwrightModule.forRoot({ api, baseUrl: upstream.url })]
    const { app, url } = await startApp(platform, { imports, controllers: [Streams] }, undefined, {
      forceCloseConnections: false,
    })
    const { events } = await open({ upstream, client: createGatewayClient(api, { url }) })
    await app.close()
    expect(await rejection(events.next())).toMatchObject({ code: 'CONNECTION' })
  })
})

describe.each(PLATFORMS)('a job through %s', (platform) => {
  async function begin() {
    const started = await startGateway(platform, api, { expose })
    const state = { status: 'running', secret: 'x' }
    started.upstream.answer = ({ method }) =>
      method === 'POST' ? { status: 202, headers: { location: '/jobs/1' }, body: '' } : { body: state }
    const [onServer, inBrowser] = [vi.fn(), vi.fn()]
    started.app.get(getApiToken(api)).$on('invalidate', onServer)
    started.client.$on('invalidate', inBrowser)
    return { ...started, state, onServer, inBrowser }
  }

  test('reports progress, and gives the last state', async () => {
    const { client, state, inBrowser } = await begin()
    const onProgress = vi.fn(() => (state.status = 'done'))
    expect(await client.start({ onProgress })).toEqual({ status: 'done' })
    expect(onProgress).toHaveBeenCalledWith({ status: 'running' })
    expect(inBrowser).toHaveBeenCalledTimes(1)
  })

  test('fails with its state', async () => {
    const { client, state } = await begin()
    state.status = 'failed'
    const error = await rejection(client.start())
    expect(jobFailed(error, api.start) && error.state).toEqual({ status: 'failed' })
  })

  test('refreshes a tab that has given up', async () => {
    const { client, state, inBrowser } = await begin()
    const controller = new AbortController()
    await rejection(client.start({ signal: controller.signal, onProgress: () => controller.abort() }))
    inBrowser.mockClear()
    state.status = 'done'
    await expect.poll(() => inBrowser.mock.calls.length, patiently).toBe(1)
  })

  test('is followed when the browser has gone', async () => {
    const { client, state, onServer, upstream } = await begin()
    expect(await rejection(client.start({ onProgress: () => void client.$close() }))).toMatchObject({
      written: {},
    })
    const polls = upstream.seen.length
    await expect.poll(() => upstream.seen.length, patiently).toBeGreaterThan(polls + 20)
    expect(onServer).toHaveBeenCalledTimes(1)
    state.status = 'done'
    await expect.poll(() => onServer.mock.calls.length, patiently).toBe(2)
  })
})
