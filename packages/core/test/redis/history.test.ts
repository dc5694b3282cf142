import { setTimeout as pause } from 'node:timers/promises'
import { describeWith, startRedis } from '@restwright/test-services'
import fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'
import { serve } from '../support/server.ts'
import { startWorker } from '../support/workers.ts'

const COUNTERS = 20
const SLOW = { timeout: 180_000 }

function steps(seed: number, count: number, { from = 0, to = COUNTERS - 1 } = {}) {
  const kind = fc.oneof(
    { weight: 7, arbitrary: fc.constant('get') },
    { weight: 2, arbitrary: fc.constant('list') },
    { weight: 1, arbitrary: fc.constant('write') },
  )
  const step = fc.record({ kind, id: fc.integer({ min: from, max: to }), user: fc.nat(1) })
  return fc.sample(step, { seed, numRuns: count, unbiased: true })
}

/** The reads that gave an older version than a write which had settled before they began. */
function staleReads(reads: any[], all: any[] = reads) {
  const writes = Map.groupBy(
    all.filter(({ kind }) => kind === 'write'),
    ({ id }) => id,
  )
  return reads.filter(
    ({ kind, seen, began }) =>
      kind !== 'write' &&
      seen.some(({ id, version }) =>
        writes.get(id)?.some((write) => write.settled < began && write.seen[0].version > version),
      ),
  )
}

/** Three processes that share a Redis, before an API whose answers are often overtaken by writes. */
async function startCluster(options: { storeTimeout: number; invalidates: boolean }) {
  const redis = await startRedis()
  onTestFinished(() => redis.stop())
  const counters = Array.from({ length: COUNTERS }, (_, id) => ({ id, version: 0 }))
  const delays = fc.sample(fc.nat(12), { seed: 1, numRuns: 997, unbiased: true })
  const upstream = await serve(async ({ method, url }) => {
    const counter = counters[Number(url.split('/')[2])]
    if (method === 'PATCH') counter!.version++
    const answer = structuredClone(counter ?? counters)
    await pause(delays[upstream.requests.length % delays.length])
    return answer
  })
  const args = { baseUrl: upstream.url, redisUrl: redis.url, ...options }
  const workers = await Promise.all(
    [1, 2, 3].map(() => startWorker(new URL('history-worker.ts', import.meta.url), args)),
  )
  async function run(all: object[], lanes = 8): Promise<any[]> {
    const shares = workers.map((worker, index) =>
      worker.call(
        'run',
        all.filter((_, at) => at % 3 === index),
        lanes,
      ),
    )
    return (await Promise.all(shares)).flat()
  }
  return { redis, upstream, workers, run }
}

describeWith('redis', 'three processes on one Redis', () => {
  // The promise holds once an invalidation has reached the store, so a busy machine must not pass for an outage.
  const patient = { storeTimeout: 60_000 }

  test('no read of 10,000 calls is older than a write that had settled before it began', SLOW, async () => {
    const { run } = await startCluster({ ...patient, invalidates: true })
    const history = await run(steps(7, 10_000))
    expect(history).toHaveLength(10_000)
    expect(history.filter(({ kind }) => kind === 'write').length).toBeGreaterThan(800)
    expect(history.filter(({ cached }) => cached).length).toBeGreaterThan(1000)
    expect(staleReads(history)).toEqual([])
  })

  test('the same check finds stale reads when writes invalidate nothing', SLOW, async () => {
    const { run } = await startCluster({ ...patient, invalidates: false })
    expect(staleReads(await run(steps(7, 1500))).length).toBeGreaterThan(100)
  })

  test.each(['empty', 'saved'] as const)(
    'killing Redis and starting it again %s fails no call, and leaves no stale read',
    SLOW,
    async (data) => {
      const { redis, upstream, workers, run } = await startCluster({ storeTimeout: 3000, invalidates: true })
      const everyRead = [0, 1].flatMap((user) =>
        Array.from({ length: COUNTERS * 3 }, (_, at) => ({ kind: 'get', id: Math.floor(at / 3), user })),
      )
      const history = await run(everyRead)
      await redis.save()
      // Only the snapshot lacks these invalidations: they were delivered, so no process keeps them.
      history.push(...(await run(steps(1, 300, { to: 9 }))))

      const sent = upstream.requests.length
      // Each write waits out the store's deadline while Redis is dead, so they wait side by side.
      const lanes = 80
      const running = run(steps(2, 1500, { from: 10 }), lanes)
      await vi.waitFor(() => expect(upstream.requests.length).toBeGreaterThan(sent + 50), {
        interval: 5,
        timeout: 30_000,
      })
      await redis.kill()
      history.push(...(await running), ...(await run(steps(3, 300, { from: 10 }), lanes)))
      const health = () => Promise.all(workers.map((worker) => worker.call('storeIsWell')))
      expect(await health()).toEqual([false, false, false])

      await redis.restart({ data })
      await vi.waitFor(async () => expect(await health()).toEqual([true, true, true]), { timeout: 60_000 })
      const afterwards = [...(await run(everyRead)), ...(await run(steps(4, 900)))]
      expect(afterwards.filter(({ cached }) => cached).length).toBeGreaterThan(50)
      expect(staleReads(afterwards, [...history, ...afterwards])).toEqual([])
    },
  )
})
