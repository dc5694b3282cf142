import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import KeyvRedis from '@keyv/redis'
import { describeWith, startRedis } from '@restwright/test-services'
import { Keyv } from 'keyv'
import { expect, it, onTestFinished } from 'vitest'
import { apiPost, blog, clientOf } from '../support/blog.ts'
import { serve } from '../support/server.ts'
import { cacheEvents, isCached, nextEvent, titleOf } from './support.ts'

/** Counts round trips: each time that the client speaks after Redis has. */
async function countingProxy(port) {
  const counts = { trips: 0, sent: '' }
  let answered = true
  const server = createServer((client) => {
    const redis = connect(port, '127.0.0.1')
    client.on('data', (chunk) => {
      if (answered) counts.trips++
      answered = false
      counts.sent += chunk
    })
    redis.on('data', () => (answered = true))
    client.on('error', () => redis.destroy()).pipe(redis)
    redis.on('error', () => client.destroy()).pipe(client)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  async function during(act) {
    Object.assign(counts, { trips: 0, sent: '' })
    await act()
    return {
      trips: counts.trips,
      commands: [...counts.sent.matchAll(/\*\d+\r\n\$\d+\r\n(\w+)/g)].map(([, name]) => name),
    }
  }
  return { url: `redis://127.0.0.1:${server.address().port}`, during }
}

async function setUp() {
  const redis = await startRedis()
  onTestFinished(() => redis.stop())
  let title = 'old'
  const server = await serve(({ json }) => apiPost(7, (title = json?.title ?? title)))
  async function instance({ url = redis.url, ...cache } = {}) {
    const adapter = new KeyvRedis(url)
    const store = new Keyv(adapter)
    store.on('error', () => {})
    onTestFinished(() => adapter.disconnect(true))
    await store.set('connected', 'yes', 60_000)
    return {
      adapter,
      client: clientOf(blog, server.url, { cache: { store, storeTimeout: 10_000, ...cache } }),
    }
  }
  return { redis, instance }
}

describeWith('redis', 'the cache on Redis', () => {
  it.each([100, 100_000])(
    'takes one round trip for a hit and one for an invalidation, with %i entries',
    async (size) => {
      const { redis, instance } = await setUp()
      const proxy = await countingProxy(redis.port)
      const { client } = await instance({ url: proxy.url })
      await titleOf(client)
      const copyEntry = `local key = redis.call('keys', '*:entry:*')[1] for i = 2, ${size} do redis.call('copy', key, key .. i) end return #redis.call('keys', '*:entry:*')`
      expect(await redis.command(`EVAL "${copyEntry}" 0`)).toBe(`:${size}`)

      const hit = await proxy.during(async () => expect(await isCached(client)).toBe(true))
      expect(hit).toEqual({ trips: 1, commands: ['MGET'] })
      const write = await proxy.during(() => client.posts.update(7, { title: 'new' }))
      expect(write).toEqual({ trips: 1, commands: Array(7).fill('SET') })
      expect(await titleOf(client)).toBe('new')
    },
  )

  it('lets every key expire, and stamps after entries with their stale windows', async () => {
    const { redis, instance } = await setUp()
    const week = 7 * 24 * 3_600_000
    const { client } = await instance({ staleIfError: week + 0.5 })
    await titleOf(client)
    await client.$invalidate('/posts')
    const shortest = async (kind) => {
      const script = `local least = math.huge for _, key in ipairs(redis.call('keys', '*:${kind}:*')) do least = math.min(least, redis.call('pttl', key)) end return least`
      return Number((await redis.command(`EVAL "${script}" 0`)).slice(1))
    }
    expect(await shortest('entry')).toBeGreaterThan(week)
    expect(await shortest('stamp')).toBeGreaterThan(await shortest('entry'))
  })

  it.each(['empty', 'saved'])(
    'fails no call while Redis is dead, and recovers when it is back %s',
    async (data) => {
      const { redis, instance } = await setUp()
      const [{ client }, { client: other }] = [await instance({ storeTimeout: 2500 }), await instance()]
      await titleOf(other)
      await redis.save()
      await redis.kill()
      await client.posts.update(7, { title: 'new' })
      expect(await titleOf(client)).toBe('new')
      const recovered = Promise.all([client, other].map((each) => nextEvent(each, 'recovered')))
      await redis.restart({ data })
      await recovered
      expect([await titleOf(other), await titleOf(client), await isCached(other)]).toEqual([
        'new',
        'new',
        true,
      ])
    },
  )

  it('serves nothing from an old snapshot, though no call saw the restart', async () => {
    const { redis, instance } = await setUp()
    const { client } = await instance()
    await titleOf(client)
    await redis.save()
    await client.posts.update(7, { title: 'new' })
    const recovered = nextEvent(client, 'recovered')
    await redis.restart({ data: 'saved' })
    await recovered
    expect([await isCached(client), await isCached(client), await titleOf(client)]).toEqual([
      false,
      true,
      'new',
    ])
  })

  it('does not trust a new connection that came with no error', async () => {
    const { redis, instance } = await setUp()
    const { client, adapter } = await instance()
    await titleOf(client)
    await redis.save()
    await client.posts.update(7, { title: 'new' })
    await adapter.disconnect()
    await redis.restart({ data: 'saved' })
    expect(await titleOf(client)).toBe('new')
  })

  it('goes to the API while Redis hangs, and keeps the other entries', async () => {
    const { redis, instance } = await setUp()
    const [{ client }, { client: other }] = [await instance({ storeTimeout: 2500 }), await instance()]
    await Promise.all([isCached(other, 7), isCached(other, 8)])
    const events = cacheEvents(client)
    await redis.command('CLIENT PAUSE 60000 WRITE')
    await client.posts.update(7, { title: 'new' })
    expect(await titleOf(client)).toBe('new')
    const recovered = nextEvent(client, 'recovered')
    await redis.command('CLIENT UNPAUSE')
    await recovered
    expect([await titleOf(other), await isCached(client, 8)]).toEqual(['new', true])
    expect(events).toEqual(['error', 'bypass', 'recovered', 'hit'])
  })
})
