import { setTimeout as sleep } from 'node:timers/promises'
import { inspect } from 'node:util'
import { describeWith } from '@restwright/test-services'
import { expect, it, onTestFinished } from 'vitest'
import { Emitter } from '../../src/call/events.ts'
import { concurrency, createClient } from '../../src/index.ts'
import { redisCoordinator } from '../../src/redis.ts'
import { LocalLedger } from '../../src/throttle/local-ledger.ts'
import { failureOf, gate, serve } from '../support/server.ts'
import { api, eventually, faultyRoute, instance, ownRedis } from './instances.ts'

function peersOn(url, lease?) {
  const peers = redisCoordinator({ url, lease, timeout: 10_000 }).$join({
    api: 'shop',
    events: new Emitter(),
  })
  onTestFinished(peers.close)
  return peers
}

it.each([
  [{}, '"url" is missing'],
  [{ url: 'http://:s3cret@127.0.0.1' }, '"url" must be'],
  [{ url: 'redis://:s3cret%@127.0.0.1' }, '"url" must be'],
  [{ url: 'redis://127.0.0.1/s3cret' }, '"url" must be'],
  [{ url: 'redis://127.0.0.1', lease: 0 }, '"lease" must be'],
  [{ url: 'redis://127.0.0.1', throttleFallback: 'no' }, '"throttleFallback" must be'],
])('refuses the options %j', async (options, message) => {
  const error = await failureOf((async () => redisCoordinator(options))())
  expect(error).toMatchObject({ name: 'DefinitionError', message: expect.stringContaining(message) })
  expect(inspect(error)).not.toContain('s3cret')
})

describeWith('redis', 'a coordinator', () => {
  it('has one connection, from its first client until its last one closes', async () => {
    const [redis, server] = await Promise.all([ownRedis(), serve(() => ({}))])
    const subscribers = async () => (await redis.command('PUBSUB NUMSUB restwright:invalidate')).at(-1)
    const { client, coordinator, paths } = await instance(redis.url, server.url)
    const second = createClient(api, { baseUrl: server.url, coordinator })
    await second.$invalidate('/a')
    await second.$close()
    await eventually(() => expect(paths()).toEqual(['/a']))
    expect(await subscribers()).toBe('1')
    await client.$close()
    await createClient(api, { baseUrl: server.url, coordinator }).$close()
    await eventually(async () =>
      expect(await redis.command('INFO clients')).toContain('connected_clients:1\r'),
    )
    await instance(redis.url, server.url, { coordinator })
    expect(await subscribers()).toBe('1')
  })

  it('serves calls when Redis hangs from the start', async () => {
    const [route, server] = await Promise.all([ownRedis().then(faultyRoute), serve(() => ({ ok: 1 }))])
    route.hang()
    const coordinator = redisCoordinator({ url: route.url, timeout: 50 })
    const client = createClient(api, { baseUrl: server.url, coordinator, throttle: [concurrency(1)] })
    expect(await client.a()).toEqual({ ok: 1 })
    await client.$close()
  })

  it('reports a wrong password without showing it', async () => {
    const [redis, server] = await Promise.all([ownRedis(), serve(() => ({}))])
    await redis.command('CONFIG SET requirepass right')
    const lines = []
    const log = (...line) => lines.push(line)
    const options = { logger: { debug: log, info: log, warn: log, error: log }, throttle: [concurrency(1)] }
    const url = redis.url.replace('//', '//:s3cret@')
    const { client, states, coordinator } = await instance(url, server.url, options, {
      throttleFallback: 'refuse',
    })
    const error = await failureOf(client.a())
    expect(error.name).toBe('ThrottleError')
    expect(inspect(lines[0])).toContain('shop: Redis is unavailable (WRONGPASS)')
    expect(inspect([error, states, lines, coordinator, client], { depth: 9 })).not.toContain('s3cret')
    expect((await instance(url.replace('s3cret', 'right'), server.url)).states[0].type).toBe('connected')
  })

  it('wakes a waiter when another instance frees its slot', async () => {
    const { url } = await ownRedis()
    const woken = []
    const [one, two] = [0, 1].map((index) =>
      peersOn(url).share(new LocalLedger(), ({ id }) => woken.push([index, id])),
    )
    const limits = [{ id: 'pool', quota: { kind: 'concurrency', limit: 1 } }]
    const lease = await one.take(limits)
    expect(await two.take(limits)).toMatchObject({ index: 0, wait: undefined })
    lease.release()
    await eventually(() => expect(woken).toContainEqual([1, 'pool']))
  })

  it('holds a lock past its lease, and frees it when the work fails', async () => {
    const { url } = await ownRedis()
    const [started, order] = [gate(), []]
    const first = peersOn(url, 4500).lock('job', async () => {
      started.open()
      await sleep(5000)
      order.push('first')
      throw new Error('failed')
    })
    await started.opened
    await Promise.all([failureOf(first), peersOn(url).lock('job', async () => order.push('second'))])
    expect(order).toEqual(['first', 'second'])
  })

  it('leaves a lock alone that has passed to another holder', async () => {
    const redis = await ownRedis()
    const peers = peersOn(redis.url)
    const key = await peers.lock('job', async () => {
      const [name] = /restwright\S+/.exec(await redis.command('KEYS *:lock:*'))
      await redis.command(`SET ${name} another`)
      return name
    })
    await peers.lock('later', async () => undefined)
    expect(await redis.command(`GET ${key}`)).toContain('another')
  })

  it('runs locked work without the lock when Redis is down', async () => {
    const redis = await ownRedis()
    await redis.kill()
    expect(await peersOn(redis.url).lock('job', async () => 'done')).toBe('done')
  })
})
