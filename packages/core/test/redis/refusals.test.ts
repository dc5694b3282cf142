import { describeWith, startRedis } from '@restwright/test-services'
import { expect, it, vi } from 'vitest'
import { createClient } from '../../src/index.ts'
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
import { api as shop, eventually } from './instances.ts'

const start = (...config) => Promise.all([owned(startRedis({ config })), versioned()])
const loginTo = ({ url }) => ({ url, clientOptions: { username: 'app', password: 's3cret' } })

/** As docs/several-instances.md gives it. */
const LEAST_RIGHTS =
  '~restwright:* &restwright:* +@connection +@scripting +@pubsub +@read +@write -@dangerous +time +info +cluster|slots'

describeWith('redis', 'a full Redis', () => {
  it.each(['its result', 'an event alone'])(
    'serves nothing old to another instance, where Keyv reports the refusal by %s',
    async (report) => {
      const [redis, api] = await start()
      const [writer, reader] = [await cacher(redis.url, api.url), await cacher(redis.url, api.url)]
      const set = writer.store.set.bind(writer.store)
      if (report !== 'its result') {
        vi.spyOn(writer.store, 'set').mockImplementation((...entry) => set(...entry).then(() => true))
      }
      await reader.read()
      expect((await reader.read()).cached).toBe(true)
      await redis.command('CONFIG SET maxmemory 1')
      await writer.write()
      expect((await reader.read()).data).toEqual({ version: 1 })
      expect(writer.outages).toMatchObject([{ error: { message: expect.stringContaining('OOM') } }])
      await redis.command('CONFIG SET maxmemory 0')
      await writer.recovered()
    },
  )

  it('loses its old entries when it comes back full from a snapshot', async () => {
    const [redis, api] = await start('maxmemory 1')
    await redis.command('CONFIG SET maxmemory 0')
    const writer = await cacher(redis.url, api.url)
    await writer.read()
    await redis.save()
    await writer.write()
    await redis.restart({ data: 'saved' })
    const late = await cacher(redis.url, api.url)
    await eventually(async () => expect((await late.read()).data).toEqual({ version: 1 }))
  })
})

describeWith('redis', 'an eviction policy', () => {
  it('is named in an event and a log line, at connect and when it changes', async () => {
    const [redis, api] = await start('maxmemory-policy allkeys-lru')
    const logger = { debug: vi.fn(), info: vi.fn(), warn: vi.fn(), error: vi.fn() }
    const { states, coordinator } = await member({ url: redis.url }, api.url, { logger })
    expect(states).toMatchObject([{ type: 'connected' }, { type: 'warning', policy: 'allkeys-lru' }])
    expect(JSON.stringify(logger.warn.mock.calls)).toContain('maxmemory-policy allkeys-lru')

    const late = createClient(shop, { baseUrl: api.url, coordinator })
    expect(await new Promise((heard) => late.$on('coordinator', heard))).toMatchObject({
      policy: 'allkeys-lru',
    })
    await late.$close()
    await redis.command('CONFIG SET maxmemory-policy volatile-ttl')
    await eventually(() => expect(states.slice(2)).toMatchObject([{ policy: 'volatile-ttl' }]))
  })
})

describeWith('redis', 'an ACL', () => {
  it('needs no more than the documented rights, and does without INFO', async () => {
    const [redis, api] = await start(`user app on >s3cret ${LEAST_RIGHTS}`)
    const one = await member(loginTo(redis), api.url, limited(1))
    await redis.command('ACL SETUSER app -info')
    const two = await member(loginTo(redis), api.url, limited(1))
    await one.client.a()
    expect(await isThrottled(two)).toBe(true)
    await expectToHear(one, two, '/a')
    expect(one.types()).not.toContain('error')
    expect(two.states).toMatchObject([{ type: 'connected' }, { type: 'warning', policy: 'unknown' }])
  })

  it.each([
    ['-evalsha', 'NOPERM'],
    ['-publish', 'NOPERM'],
    ['-zadd', 'ERR'],
  ])('that says %s is one outage, which names %s', async (rule, cause) => {
    const [redis, api] = await start(`user app on >s3cret ${LEAST_RIGHTS} ${rule}`)
    const one = await member(loginTo(redis), api.url, limited(1000))
    await eventually(async () => {
      await Promise.all([one.client.a(), one.client.$invalidate('/a')])
      expect(await redis.command('INFO commandstats')).toMatch(/cmdstat_set:calls=([4-9]|\d\d)/)
    })
    expect(one.types()).toEqual(['connected', 'error'])
    expect(one.states[1].error.message).toBe(`Redis is unavailable (${cause})`)
    expect(one.paths()).not.toContain('/')
    await redis.command('ACL SETUSER app +@all')
    await reconnected(one)
  })
})
