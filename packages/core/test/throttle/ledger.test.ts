import { expect, it, vi } from 'vitest'
import { Cancellation } from '../../src/util/async/cancellation.ts'
import { defineApi, endpoint } from '../../src/index.ts'
import { idOf, placesOf } from '../../src/throttle/identity.ts'
import { LocalLedger } from '../../src/throttle/local-ledger.ts'
import { Queue } from '../../src/throttle/queue.ts'
import { concurrency, slidingWindow } from '../../src/throttle/throttles.ts'
import { advance, finish, times, fakeClock, wait } from './support.ts'

const patient = { until: Infinity, deadline: Infinity, longestPause: Infinity }
const pool = (limit) => [{ id: 'pool', label: 'pool', quota: { kind: 'concurrency', limit } }]

/** A queue over a ledger whose answers take 50 ms to come back. */
function slowQueue() {
  fakeClock()
  const local = new LocalLedger()
  return new Queue({
    take: async (limits) => (await Promise.all([Promise.resolve(local.take(limits)), wait(50)]))[0],
    pause: (limits, time) => local.pause(limits, time),
    forecast: (limit, ahead) => local.forecast(limit, ahead),
  })
}

it('keeps the order over a slow ledger, and misses no release that comes during a question', async () => {
  const queue = slowQueue()
  const order = []
  const use = async (index) => {
    const lease = await queue.acquire(pool(1), patient)
    order.push(index)
    await wait(10)
    lease.release()
  }
  await finish(times(4, use))
  expect(order).toEqual([0, 1, 2, 3])
})

it('gives back a slot that is granted after its waiter has left', async () => {
  const queue = slowQueue()
  const cancellation = new Cancellation()
  const calls = [queue.acquire(pool(1), patient, cancellation), queue.acquire(pool(1), patient)]
  cancellation.cancel('left')
  expect(await finish(calls)).toEqual(['left', 'ok'])
})

it('does not count a slow ledger against maxWait', async () => {
  const queue = slowQueue()
  const results = await finish(
    times(3, () => queue.acquire(pool(2), { ...patient, until: performance.now() })),
  )
  expect(results).toMatchObject(['ok', 'ok', { code: 'THROTTLE' }])
  expect(vi.getTimerCount()).toBe(0)
})

it('forgets idle keys, and never one with a spent quota', async () => {
  fakeClock()
  const ledger = new LocalLedger()
  const take = (id, window) =>
    ledger.take([{ id, quota: { kind: 'window', limit: 1, window, maxTransit: 0 } }])
  take('busy', 60_000)
  for (let round = 0; round < 50; round++) {
    times(100, (index) => take(`${round} ${index}`, 100))
    await advance(100)
  }
  expect(ledger.size).toBeLessThan(300)
  expect(take('busy', 60_000)).toMatchObject({ wait: 55_000 })
})

it('names a throttle by its numbers and its name or first place', () => {
  const all = [concurrency(2), slidingWindow({ limit: 5, window: 1000 }), concurrency(2, { name: 'pool' })]
  const search = endpoint({ method: 'GET', path: '/search', throttle: all })
  const api = defineApi({ name: 'a', endpoints: { search } }).$api
  const places = placesOf({ api, settings: { throttle: [all[0]] }, overrides: {} })
  expect(all.map((throttle) => idOf(throttle, places))).toEqual([
    'concurrency(2)@$client#0',
    'slidingWindow(5/1000ms)@search#1',
    'concurrency(2)@"pool"',
  ])
})
