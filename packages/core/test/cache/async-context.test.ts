import { AsyncLocalStorage } from 'node:async_hooks'
import { Keyv } from 'keyv'
import { expect, it, vi } from 'vitest'
import { bearer } from '../../src/index.ts'
import { apiPost, blog, clientOf } from '../support/blog.ts'
import { serve } from '../support/server.ts'
import { titleOf } from './support.ts'

const users = new AsyncLocalStorage<string>()
const patiently = { timeout: 20_000 }

it("a store's outage and recovery carry nothing of the call that met them", async () => {
  const server = await serve(() => apiPost(7, 'Hi'))
  const store = new Keyv()
  vi.spyOn(store, 'getMany').mockRejectedValueOnce(new Error('down'))
  const client = clientOf(blog, server.url, { cache: { store, storeTimeout: 10_000 } })
  const heard = new Map()
  client.$on('cache', ({ type }) => heard.set(type, users.getStore()))
  await users.run('ann', () => titleOf(client))
  await expect.poll(() => heard.has('recovered'), patiently).toBe(true)
  expect([...heard].filter(([, user]) => user)).toEqual([['bypass', 'ann']])
})

it('a background refresh is made as the caller that found the entry stale', async () => {
  let version = 0
  const server = await serve(({ headers }) => apiPost(7, `${headers.authorization} ${++version}`))
  const cache = { ttl: 1, staleWhileRevalidate: 600_000 }
  const auth = bearer(() => users.getStore())
  const client = clientOf(blog, server.url, { auth, overrides: { posts: { cache } } })
  for (const user of ['ann', 'bob']) {
    const read = () => users.run(user, () => titleOf(client))
    const first = await read()
    await expect.poll(read, patiently).not.toBe(first)
    expect(await read()).toContain(`Bearer ${user}`)
  }
})
