import { describeWith } from '@restwright/test-services'
import { expect, it, onTestFinished, vi } from 'vitest'
import { Emitter } from '../../src/call/events.ts'
import { redisCoordinator } from '../../src/redis.ts'
import { eventually, ownRedis } from './instances.ts'

const TERMS = { lease: 60_000, remember: 600_000 }

function peersOn(url, api = 'shop', log?) {
  const peers = redisCoordinator({ url, timeout: 10_000 }).$join({ api, events: new Emitter(), log })
  onTestFinished(peers.close)
  return peers
}

describeWith('redis', 'a claim', () => {
  it('goes to one instance, to the next when it is given up, and to none once it is done', async () => {
    const redis = await ownRedis()
    const [one, two] = [peersOn(redis.url), peersOn(redis.url)]
    expect(await one.claim('job', TERMS)).toBe('claimed')
    expect([await one.claim('job', TERMS), await two.claim('job', TERMS)]).toEqual(['running', 'running'])
    await one.giveUp('job')
    expect(await two.claim('job', TERMS)).toBe('claimed')
    await two.markDone('job')
    expect([await one.claim('job', TERMS), await two.claim('job', TERMS)]).toEqual(['done', 'done'])
    const [key] = /restwright:v1:claim:\S+/.exec(await redis.command('KEYS *:claim:*'))
    expect(Number((await redis.command(`PTTL ${key}`)).slice(1))).toBeGreaterThan(TERMS.lease)
    expect(await peersOn(redis.url, 'other').claim('job', TERMS)).toBe('claimed')
  })

  it('ends with its lease when its holder is gone', async () => {
    const { url } = await ownRedis()
    const gone = redisCoordinator({ url, timeout: 10_000 }).$join({ api: 'shop', events: new Emitter() })
    await gone.claim('job', { ...TERMS, lease: 100 })
    await gone.close()
    const next = peersOn(url)
    await eventually(async () => expect(await next.claim('job', TERMS)).toBe('claimed'))
  })

  it('tells its holder at the next renewal that it was lost', async () => {
    const redis = await ownRedis()
    const onLost = vi.fn()
    await peersOn(redis.url).claim('job', { ...TERMS, lease: 1500, onLost })
    const [key] = /restwright:v1:claim:\S+/.exec(await redis.command('KEYS *:claim:*'))
    await redis.command(`SET ${key} another`)
    await eventually(async () => expect(onLost).toHaveBeenCalled())
  })

  it('is no longer renewed once it has expired', async () => {
    const redis = await ownRedis()
    await peersOn(redis.url).claim('job', { ...TERMS, lease: 150, expiresAt: Date.now() + 100 })
    await eventually(async () => expect(await redis.command('KEYS *:claim:*')).not.toContain('claim'))
  })

  it('is granted while Redis is down, and its end is recorded afterwards', async () => {
    const redis = await ownRedis()
    await redis.kill()
    const one = peersOn(redis.url)
    expect([await one.claim('job', TERMS), await one.claim('job', TERMS)]).toEqual(['claimed', 'running'])
    await one.markDone('job')
    await redis.restart()
    await eventually(async () => expect(await redis.command('KEYS *:claim:*')).toContain('claim'))
    expect(await peersOn(redis.url).claim('job', TERMS)).toBe('done')
  })
})

describeWith('redis', 'a vital lock', () => {
  it('logs a warning only if it was lost during its work', async () => {
    const redis = await ownRedis()
    const log = vi.fn()
    const peers = peersOn(redis.url, 'shop', log)
    await peers.lock('tokens', async () => {}, true)
    await peers.lock(
      'tokens',
      async () => {
        expect(log).not.toHaveBeenCalled()
        await redis.command('FLUSHALL')
      },
      true,
    )
    await eventually(async () =>
      expect(log.mock.calls).toEqual([['warn', expect.stringContaining('lease'), { api: 'shop' }]]),
    )
  })
})
