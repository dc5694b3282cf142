import KeyvRedis from '@keyv/redis'
import { describeWith } from '@restwright/test-services'
import { Keyv } from 'keyv'
import { expect, it, onTestFinished, vi } from 'vitest'
import { nextEvent } from '../cache/support.ts'
import { gate, serve } from '../support/server.ts'
import { startWorker } from '../support/workers.ts'
import { eventually, instance, ownRedis } from './instances.ts'

/** Two instances, each with its own connections to one Redis. */
async function pair(storeTimeout) {
  const redis = await ownRedis()
  let version = 0
  const server = await serve(({ method, url }) =>
    url === '/big' ? 'x'.repeat(2_000_000) : { version: method === 'GET' ? version : ++version },
  )
  async function start(timeout) {
    const adapter = new KeyvRedis(redis.url)
    const store = new Keyv(adapter)
    await store.set('connected', 'yes', 60_000)
    onTestFinished(() => adapter.disconnect(true))
    const cache = { store, ttl: 600_000, storeTimeout: timeout }
    return { store, ...(await instance(redis.url, server.url, { cache })) }
  }
  return { redis, near: await start(storeTimeout), far: await start(20_000) }
}

describeWith('redis', 'a cache store beside a coordinator', () => {
  it('tells every listener once its kept invalidations have arrived', async () => {
    const { near, far } = await pair(20_000)
    await far.client.a()
    const set = vi.spyOn(near.store, 'set').mockResolvedValue(false)
    vi.spyOn(near.store, 'delete').mockResolvedValue(false)
    await near.client.$raw({ method: 'POST', path: '/a' })
    await eventually(() => expect(far.paths()).toEqual(['/a']))
    expect(await far.client.a()).toEqual({ version: 0 })
    const refetched = new Promise((resolve) => far.client.$on('invalidate', () => resolve(far.client.a())))
    set.mockRestore()
    expect(await refetched).toEqual({ version: 1 })
    expect([near.paths(), far.paths()]).toEqual([
      ['/a', '/'],
      ['/a', '/'],
    ])
  })

  it('makes no one refetch after a read that was only slow', async () => {
    const { near, far } = await pair(500)
    vi.spyOn(near.store, 'getMany').mockImplementationOnce(() => new Promise(() => {}))
    const recovered = nextEvent(near.client, 'recovered')
    await near.client.a()
    await recovered
    expect(near.paths()).toEqual([])
    await far.client.$invalidate('/end')
    await eventually(() => expect(near.paths()).toEqual(['/end']))
  })

  it('is not emptied again and again by an entry that is too large for it', async () => {
    const { redis, near } = await pair(20_000)
    await redis.command('CONFIG SET proto-max-bulk-len 1mb')
    const recovered = nextEvent(near.client, 'recovered')
    await near.client.$raw({ path: '/big' })
    await recovered
    await near.client.a()
    await near.client.$raw({ path: '/big' })
    expect((await near.client.$raw({ path: '/a' })).cached).toBe(true)
  })

  it('gets an $invalidate that is under way at $close to the others, and refuses a later one', async () => {
    const { near, far } = await pair(20_000)
    const [set, release] = [near.store.set.bind(near.store), gate()]
    vi.spyOn(near.store, 'set').mockImplementation((...entry) => release.opened.then(() => set(...entry)))
    const both = Promise.all([near.client.$invalidate('/a'), near.client.$close()])
    await far.client.a()
    release.open()
    await both
    await eventually(() => expect(far.paths()).toEqual(['/a']))
    await expect(near.client.$invalidate('/a')).rejects.toThrow('the client is closed')
  })

  it.each(['the cache of a closed client', 'an idle token store'])(
    'does not crash the process when Redis dies under %s',
    async (use) => {
      const redis = await ownRedis()
      const worker = await startWorker(new URL('idle-store-worker.ts', import.meta.url), {
        url: redis.url,
        use,
      })
      await redis.kill()
      await eventually(async () => expect(await worker.call('isConnected')).toBe(false))
    },
  )
})
