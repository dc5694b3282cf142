import { describeWith } from '@restwright/test-services'
import { expect, it } from 'vitest'
import { concurrency, slidingWindow, tokenBucket } from '../../src/index.ts'
import { failureOf, gate, reply, serve } from '../support/server.ts'
import { eventually, faultyRoute, instance, NOTICES_A_HANG, ownRedis, times } from './instances.ts'

const hourly = (limit, options = {}) => slidingWindow({ limit, window: 3_600_000, maxWait: 0, ...options })
const outcome = (call) =>
  call.then(
    () => 'ok',
    ({ code }) => code,
  )

async function pair(throttle, route = () => ({}), options = {}) {
  const [redis, server] = await Promise.all([ownRedis(), serve(route)])
  const [one, two] = await times(2, () => instance(redis.url, server.url, { throttle }, options))
  return { redis, server, one, two }
}

describeWith('redis', 'shared throttles', () => {
  it('take all limits of a request or none, and store no user key and nothing for ever', async () => {
    const perUser = hourly(1, { key: ({ user }) => user })
    const bucket = tokenBucket({ capacity: 2, perSecond: 0.001 })
    const { redis, one, two } = await pair([perUser, bucket, concurrency(5)])
    const as = ({ client }, user) => outcome(client.a({ context: { user } }))
    const results = [
      await as(one, 'ann@x'),
      await as(two, 'ann@x'),
      await as(two, 'bob@x'),
      await as(one, 'cy@x'),
    ]
    expect(results).toEqual(['ok', 'THROTTLE', 'ok', 'THROTTLE'])
    // No call waits for its slots to be given back.
    await eventually(async () => expect(await redis.command('KEYS *:slots')).toMatch(/^\*2\r/))
    expect(await redis.command('KEYS *')).not.toContain('@')
    expect(await redis.command('INFO keyspace')).toMatch(/keys=(\d+),expires=\1,/)
  })

  it('count apart under another prefix or client name', async () => {
    const { redis, server, one } = await pair([hourly(1)])
    const named = await instance(redis.url, server.url, { throttle: [hourly(1)], name: 'eu' })
    const prefixed = await instance(redis.url, server.url, { throttle: [hourly(1)] }, { prefix: 'staging' })
    expect(await Promise.all([one, named, prefixed].map(({ client }) => outcome(client.a())))).toEqual([
      'ok',
      'ok',
      'ok',
    ])
  })

  it('give a waiting instance its turn while another is busy', async () => {
    const held = gate()
    const { redis, server, one, two } = await pair([concurrency(1)], () => held.opened.then(() => ({})))
    const busy = times(30, () => one.client.a())
    await eventually(() => expect(server.requests).toHaveLength(1))
    const other = two.client.$raw({ path: '/other' })
    const waiting = `EVAL "return redis.call('HLEN', redis.call('KEYS', '*:state')[1] or '')" 0`
    await eventually(async () => expect(await redis.command(waiting)).toBe(':2'))
    held.open()
    await Promise.all([busy, other])
    expect(server.lines().indexOf('GET /other')).toBeLessThan(20)
  })

  it('give back a grant that comes after its call was aborted', async () => {
    const { redis, one, two } = await pair([hourly(1), concurrency(1)])
    await redis.command('CLIENT PAUSE 20000 WRITE')
    const controller = new AbortController()
    const call = failureOf(one.client.a({ signal: controller.signal }))
    await eventually(async () => expect(await redis.command('INFO clients')).toContain('blocked_clients:1'))
    controller.abort()
    await call
    await redis.command('CLIENT UNPAUSE')
    await eventually(async () => expect(await outcome(two.client.a())).toBe('ok'))
  })

  it('tell another instance how long a pause is', async () => {
    const { one, two } = await pair([concurrency(1)], (_, response) =>
      reply(response, 429, {}, { 'retry-after': '600' }),
    )
    await failureOf(one.client.a())
    expect((await failureOf(two.client.a())).retryAfter).toBeGreaterThan(500_000)
  })

  it('go on after SCRIPT FLUSH', async () => {
    const { redis, one, two } = await pair([hourly(2)])
    await one.client.a()
    await redis.command('SCRIPT FLUSH')
    expect([await outcome(two.client.a()), await outcome(two.client.a())]).toEqual(['ok', 'THROTTLE'])
    expect(two.states).toHaveLength(1)
  })

  it('count locally in an outage, with what was spent before, and share again after it', async () => {
    const { redis, one, two } = await pair([hourly(2, { key: ({ user }) => user })])
    await one.client.a()
    await redis.kill()
    expect([await outcome(one.client.a()), await outcome(one.client.a())]).toEqual(['ok', 'THROTTLE'])
    await redis.restart()
    for (const { states } of [one, two]) {
      await eventually(() =>
        expect(states.map(({ type }) => type)).toEqual(['connected', 'error', 'connected']),
      )
    }
    const context = { user: 'new' }
    await times(2, () => one.client.a({ context }))
    expect(await outcome(two.client.a({ context }))).toBe('THROTTLE')
  })

  it('tell an empty Redis of the requests in flight', async () => {
    const held = gate()
    const { redis, server, one, two } = await pair([concurrency(1, { maxWait: 0 })], () =>
      held.opened.then(() => ({})),
    )
    const call = one.client.a()
    await eventually(() => expect(server.requests).toHaveLength(1))
    await redis.restart()
    await eventually(async () => expect(await redis.command('KEYS *:slots')).toMatch(/^\*1/))
    await eventually(() => expect(two.states).toHaveLength(3))
    expect(await outcome(two.client.a())).toBe('THROTTLE')
    held.open()
    await call
  })

  it.each([
    ['local', 'ok'],
    ['refuse', 'THROTTLE'],
  ])('with the fallback %s, answer %s while Redis hangs, and recover', async (throttleFallback, result) => {
    const [route, server] = await Promise.all([ownRedis().then(faultyRoute), serve(() => ({}))])
    const options = { throttle: [concurrency(1)] }
    const { client, states } = await instance(route.url, server.url, options, {
      throttleFallback,
      timeout: NOTICES_A_HANG,
    })
    route.hang()
    expect(await times(3, () => outcome(client.a()))).toEqual([result, result, result])
    expect(states[1].error.message).toBe('Redis is unavailable (ETIMEDOUT)')
    route.mend()
    await eventually(() => expect(states.at(-1).type).toBe('connected'))
    expect(await outcome(client.a())).toBe('ok')
  })
})
