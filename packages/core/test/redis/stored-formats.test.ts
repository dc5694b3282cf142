import { createClient as createRedis } from '@redis/client'
import { describeWith } from '@restwright/test-services'
import { expect, it, onTestFinished } from 'vitest'
import { Emitter } from '../../src/call/events.ts'
import { slidingWindow, tokenBucket } from '../../src/index.ts'
import { redisCoordinator } from '../../src/redis.ts'
import { LocalLedger } from '../../src/throttle/local-ledger.ts'
import { isThrottled, member, versioned } from './deployments.ts'
import { eventually, ownRedis } from './instances.ts'

// Version 1, as instances of the first release write and expect it on a single Redis.
const SLOTS = 'restwright:v1:throttle:e1jP3NygDLf2WJA4aMjBLl860nGcYi_HITTb8zgUvHw:slots'
const LOCK = 'restwright:v1:lock:_UXsKO4eJ-Wt7qaOfCNzTh4c9YKdWVPZdL6ZSwRHpag'
const THROTTLE = 'restwright:v1:throttle:'
const TARGETS = '"targets":[{"path":"/posts/7","exact":false}]}'

async function start() {
  const { url } = await ownRedis()
  const other = await createRedis({ url, RESP: 3 })
    .on('error', () => {})
    .connect()
  const events = new Emitter()
  const peers = redisCoordinator({ url, timeout: 10_000 }).$join({ api: 'shop', events })
  onTestFinished(() => peers.close().then(() => other.destroy()))
  await new Promise((resolve) => events.on('coordinator', resolve))
  return { url, other, events, peers }
}

describeWith('redis', 'beside an instance of the first release', () => {
  it('shares its throttle keys and release messages', async () => {
    const { other, peers } = await start()
    const woken = []
    const ledger = peers.share(new LocalLedger(), ({ id }) => woken.push(id))
    const limits = [{ id: 'pool', quota: { kind: 'concurrency', limit: 1 } }]
    await other.zAdd(SLOTS, { score: Date.now() + 600_000, value: 'its-request' })
    expect(await ledger.take(limits)).toMatchObject({ index: 0 })
    await other.del(SLOTS)
    await other.publish('restwright:v1:released', SLOTS)
    await eventually(() => expect(woken).toEqual(['pool']))
    const lease = await ledger.take(limits)
    expect(await other.zCard(SLOTS)).toBe(1)
    lease.release()
  })

  const window = { limit: 2, window: 600_000, maxWait: 0 }
  const fill = (other, key, at) =>
    other.zAdd(
      key,
      ['one', 'two'].map((value) => ({ value, score: at })),
    )
  const pause = (other, key) => other.sendCommand(['SET', key, '1', 'PX', '600000'])
  const until = (other, key, at) => other.set(key, String(at))

  it.each([
    ['window', slidingWindow(window), '1wXjR9CnsRPMb8BTBcOCCMXhaweYpzXH8RJO33MTNhQ:slots', fill],
    [
      'named window by key',
      slidingWindow({ ...window, name: 'n', key: () => 'ann' }),
      '0-Da1ciQa2ITVDGBp5qULMHG6PbLN2DkHZppRePWE4s:slots',
      fill,
    ],
    [
      'bucket',
      tokenBucket({ capacity: 2, perSecond: 0.001, maxWait: 0 }),
      'ifOkGooBlPD8GvnNTWEbP9bWAWMD49HFsnekSYixgL0:state',
      until,
    ],
    ['pause', slidingWindow(window), '1wXjR9CnsRPMb8BTBcOCCMXhaweYpzXH8RJO33MTNhQ:pause', pause],
  ])('a client keeps to its %s', async (_, throttle, key, spend) => {
    const [{ url, other }, api] = await Promise.all([start(), versioned()])
    const one = await member({ url }, api.url, { throttle: [throttle] })
    await spend(other, THROTTLE + key, Date.now() + 3_000_000)
    expect(await isThrottled(one)).toBe(true)
  })

  it('shares its lock keys', async () => {
    const { other, peers } = await start()
    expect(await peers.lock('job', () => other.keys('*:lock:*'))).toEqual([LOCK])
  })

  it('shares its invalidation messages', async () => {
    const { other, events, peers } = await start()
    const [heard, sent] = [[], []]
    events.on('invalidate', ({ paths }) => heard.push(...paths))
    await other.publish('restwright:invalidate', `{"version":1,"api":"shop","sender":"4f1c",${TARGETS}`)
    await other.subscribe('restwright:invalidate', (text) => sent.push(text.replace(/[\da-f-]{36}/, 'id')))
    await peers.publish([{ path: '/posts/7', exact: false }])
    await eventually(() =>
      expect([heard, sent]).toEqual([['/posts/7'], [`{"version":1,"api":"shop","sender":"id",${TARGETS}`]]),
    )
  })
})
