import { describeWith } from '@restwright/test-services'
import { afterEach, expect, it, vi } from 'vitest'
import { redisCoordinator } from '../../src/redis.ts'
import { ownRedis } from '../redis/instances.ts'
import { gate } from '../support/server.ts'
import { mount, slowHandler } from './support.ts'

afterEach(() => vi.useRealTimers())

async function twoInstances(changed) {
  const redis = await ownRedis()
  const [one, two] = [1, 2].map(() => {
    const coordinator = redisCoordinator({ url: redis.url, timeout: 10_000 })
    return mount({ on: { changed }, clientOptions: { coordinator } })
  })
  const claimKey = async () => /restwright:v1:claim:\S+/.exec(await redis.command('KEYS *:claim:*'))[0]
  return { redis, one, two, claimKey }
}

describeWith('redis', 'a webhook on two instances', () => {
  it('runs a handler on one at a time, again after a failure, and never after a success', async () => {
    const { url } = await ownRedis()
    const [started, failing] = [gate(), gate()]
    const changed = vi.fn().mockImplementationOnce(async () => {
      started.open()
      await failing.opened
      throw new Error('down')
    })
    const [one, two] = [1, 2].map(() =>
      mount({ on: { changed }, clientOptions: { coordinator: redisCoordinator({ url, timeout: 10_000 }) } }),
    )
    const first = one.send({ id: 'a' })
    await started.opened
    expect(await two.send({ id: 'a' })).toBe(503)
    failing.open()
    expect([await first, await two.send({ id: 'a' }), await one.send({ id: 'a' })]).toEqual([500, 204, 204])
    expect(changed).toHaveBeenCalledTimes(2)
  })

  it.each(['one', 'two'])('lets instance %s take over from a hung handler an hour later', async (name) => {
    const resume = gate()
    const { changed, started } = slowHandler(() => resume.opened)
    const instances = await twoInstances(changed)
    const first = instances.one.send({ id: 'a' })
    await started
    vi.setSystemTime(Date.now() + 3_600_000)
    expect([await instances[name].send({ id: 'a' }), changed.mock.calls.length]).toEqual([204, 2])
    resume.open()
    await first
    expect(instances.one.errors.map(({ reason }) => reason)).toEqual(['lease'])
  })

  it('does not run again what was handled during $close(), and repeats its Response', async () => {
    const resume = gate()
    const { changed, started } = slowHandler(() => resume.opened.then(() => new Response('first')))
    const { one, two } = await twoInstances(changed)
    const first = one.send({ id: 'a' })
    await started
    const closing = one.client.$close()
    expect(await two.send({ id: 'a' })).toBe(503)
    resume.open()
    await closing
    const repeat = await two.handler(new Request('http://127.0.0.1/', two.sign({ id: 'a' })))
    expect([await first, await repeat.text(), changed.mock.calls.length, one.errors]).toEqual([
      200,
      'first',
      1,
      [],
    ])
  })

  it('reports a lease that ended while its handler ran', async () => {
    const resume = gate()
    const { changed, started } = slowHandler(() => resume.opened)
    const { redis, one, claimKey } = await twoInstances(changed)
    const first = one.send({ id: 'a' })
    await started
    await redis.command(`DEL ${await claimKey()}`)
    resume.open()
    expect([await first, one.errors.map(({ reason }) => reason)]).toEqual([204, ['lease']])
  })

  it('reads the claims of earlier releases', async () => {
    const changed = vi.fn()
    const { redis, one } = await twoInstances(changed)
    const key = 'restwright:v1:claim:v0PtRGUHQxBvJnQu5beJ9obFXfd-lRUMCNdaiRUFL0Y'
    await redis.command(`SET ${key} 3b241101-e2bb-4255-8caf-4136c566a962`)
    expect(await one.send({ id: 'a' })).toBe(503)
    await redis.command(`SET ${key} done`)
    expect([await one.send({ id: 'a' }), changed.mock.calls.length]).toEqual([204, 0])
  })
})
