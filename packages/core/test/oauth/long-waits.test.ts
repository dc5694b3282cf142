import { expect, it, vi } from 'vitest'
import { apiKey, bearer, combineAuth, concurrency, fetchTransport } from '../../src/index.ts'
import { clientOf } from '../support/blog.ts'
import { failureOf, gate, reply, serve } from '../support/server.ts'
import { api, pass, printed, scripted } from './support.ts'

it.each([
  ['alone', (oauth) => bearer(oauth)],
  ['beside a key', (oauth) => combineAuth(apiKey({ header: 'x-key', value: 'k' }), bearer(oauth))],
])('sends no token that has expired in the line of a throttle, %s', async (_, authOf) => {
  const { oauth } = await scripted()
  const server = await serve(() => {
    pass(700_000)
    return {}
  })
  const client = clientOf(api, server.url, { auth: authOf(oauth), throttle: [concurrency(1)] })
  await Promise.all([client.me(), client.me(), client.me()])
  expect(server.requests.map(({ headers }) => headers.authorization)).toEqual(
    [1, 2, 3].map((count) => `Bearer access-${count}`),
  )
})

it('renews and hides the token that a late retry sent, not the one that the call began with', async () => {
  const { oauth } = await scripted()
  const server = await serve(({ headers }, response) => {
    if (server.requests.length > 1) return reply(response, 401, { message: headers.authorization })
    pass(700_000)
    return reply(response, 503)
  })
  const client = clientOf(api, server.url, { auth: bearer(oauth), retry: { delay: 0 }, cache: { ttl: 1000 } })
  expect(printed(await failureOf(client.me()))).not.toContain('access-')
  expect(server.requests.map(({ headers }) => headers.authorization)).toEqual(
    [1, 2, 3].map((count) => `Bearer access-${count}`),
  )
})

it.each([
  ['the default transport', undefined],
  ['a transport of the user', fetchTransport()],
])('lets a renewal that outlives its call end before it closes %s', async (_, transport) => {
  const { oauth, server, script, issue, spent, token } = await scripted()
  const held = gate()
  script.push(() => held.opened.then(issue))
  const client = clientOf(api, server.url, { auth: bearer(oauth), transport })
  const controller = new AbortController()
  pass(700_000)
  const call = failureOf(client.me({ signal: controller.signal }))
  await vi.waitFor(() => expect(spent()).toHaveLength(1), 5000)
  controller.abort()
  await call
  const closed = vi.fn()
  const closing = client.$close().then(closed)
  await fetch(server.url)
  expect(closed).not.toHaveBeenCalled()
  held.open()
  await closing
  expect([await token(), spent()]).toEqual(['access-2', ['refresh-1']])
})
