import { describeWith, startRedisSentinel } from '@restwright/test-services'
import { expect, it } from 'vitest'
import {
  cacher,
  expectToHear,
  isThrottled,
  limited,
  member,
  owned,
  reconnected,
  versioned,
} from './deployments.ts'
import { eventually, faultyRoute, startInstance } from './instances.ts'

const start = () => Promise.all([owned(startRedisSentinel()), versioned()])

describeWith('redis', 'behind a Sentinel', () => {
  it.each([false, true])('limits and messages are shared through a failover (crash: %s)', async (crash) => {
    const [redis, api] = await start()
    const place = { sentinel: { name: redis.name, urls: redis.urls } }
    const [one, two] = [await member(place, api.url, limited(2)), await member(place, api.url, limited(2))]
    await Promise.all([one.client.a(), two.client.a()])
    expect(await isThrottled(one)).toBe(true)
    await expectToHear(one, two, '/first')
    await redis.primary.command('SET replicated yes')
    await eventually(async () => expect(await redis.replica.command('GET replicated')).toContain('yes'))

    await redis.failOver({ crash })
    await reconnected(one, two)
    await expectToHear(two, one, '/second')
    expect(two.paths()).toContain('/')
    const late = await member(place, api.url, limited(2))
    expect(await isThrottled(late)).toBe(true)

    await Promise.all([one, two, late].map(({ client }) => client.$close()))
    await eventually(async () =>
      expect(await redis.sentinel.command('INFO clients')).toContain('connected_clients:1\r'),
    )
  })

  it('an idle process ends without closing its client', async () => {
    const [{ name, urls }, api] = await start()
    const place = { sentinel: { name, urls } }
    const worker = await startInstance({ place, baseUrl: api.url, throttles: [['concurrency', 1]] })
    expect(await worker.call('get', '/a')).toEqual([{ version: 0 }])
    expect(await worker.leave()).toBe(0)
  })

  it('one Sentinel that hangs is no outage, and the loss of all is one', async () => {
    const [redis, api] = await start()
    const route = await faultyRoute(redis.sentinel)
    const join = (urls) => member({ sentinel: { name: redis.name, urls } }, api.url)
    const [one, two] = [await join([route.url, ...redis.urls]), await join([route.url])]
    route.hang()
    await eventually(() => expect(two.states[1]?.error.message).toContain('no Sentinel confirms the primary'))
    route.mend()
    await reconnected(two)
    await expectToHear(one, two, '/later')
    expect(one.types()).toEqual(['connected'])
  })

  it('a cache misses what a promoted replica never saw invalidated', async () => {
    const [redis, api] = await start()
    const connect = {
      name: redis.name,
      sentinelRootNodes: [{ host: '127.0.0.1', port: redis.sentinel.port }],
    }
    const writer = await cacher(connect, api.url)
    await writer.read()
    await eventually(async () => expect(await redis.replica.command('KEYS *:entry:*')).toContain('entry'))
    await redis.failOver({ lagging: writer.write })
    await writer.recovered()
    const { data, cached } = await (await cacher(connect, api.url)).read()
    expect([data, cached]).toEqual([{ version: 1 }, false])
  })

  it("takes the Sentinel's password from its URL and the primary's from the options", async () => {
    const [redis, api] = await start()
    await redis.primary.command('ACL SETUSER app on >primary ~* &* +@all')
    await redis.sentinel.command('ACL SETUSER default >watcher')
    const join = async (own, password) => {
      const urls = [redis.urls[0].replace('//', `//:${own}@`)]
      const place = { sentinel: { name: redis.name, urls }, clientOptions: { username: 'app', password } }
      const [{ type, error }] = (await member(place, api.url)).states
      return error?.message ?? type
    }
    expect(await join('watcher', 'primary')).toBe('connected')
    expect(await join('wrong', 'primary')).toBe('Redis is unavailable (WRONGPASS)')
    expect(await join('watcher', 'wrong')).toBe('Redis is unavailable (WRONGPASS)')
  })
})
