import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { type ClientSettings, RateLimitError, ServerError, TimeoutError } from '../../src/index.ts'
import { blog, clientOf } from '../support/blog.ts'
import { failureOf } from '../support/server.ts'

beforeEach(() => void vi.useFakeTimers({ now: new Date('2026-01-01T00:00:00Z') }))
afterEach(() => void vi.useRealTimers())

/** Runs a call that always fails, and gives the time between its attempts. */
async function gapsOf(settings: ClientSettings, status = 503, headers = {}) {
  const times: number[] = []
  const send = async () => (times.push(Date.now()), { status, headers })
  const client = clientOf(blog, 'http://blog.test', { transport: { send }, ...settings })
  const failing = failureOf(client.posts.get(7))
  await vi.runAllTimersAsync()
  return { error: await failing, gaps: times.slice(1).map((time, index) => time - times[index]!) }
}

test.each<[string, ClientSettings['retry'], number[]]>([
  ['by default, three attempts with full jitter', { random: () => 0.5 }, [100, 200]],
  ['exponential', { attempts: 5, delay: 100, jitter: 'none' }, [100, 200, 400, 800]],
  [
    'exponential under a ceiling',
    { attempts: 5, delay: 100, maxDelay: 250, jitter: 'none' },
    [100, 200, 250, 250],
  ],
  ['a delay above the default ceiling', { delay: 20_000, jitter: 'none' }, [20_000, 20_000]],
  ['constant', { backoff: 'constant', delay: 50, jitter: 'none' }, [50, 50]],
  ['immediate', { backoff: 'immediate' }, [0, 0]],
  ['equal jitter', { delay: 100, jitter: 'equal', random: () => 0.2 }, [60, 120]],
  ['a function', { backoff: ({ attempt, response }) => attempt * response!.status }, [503, 1006]],
  ['one attempt', { attempts: 1 }, []],
  ['off', false, []],
])('backoff: %s', async (_, retry, expected) => {
  const { gaps, error } = await gapsOf({ retry })
  expect(gaps).toEqual(expected)
  expect(error).toBeInstanceOf(ServerError)
})

test.each([
  ['seconds', '2', 2000],
  ['a date', 'Thu, 01 Jan 2026 00:00:05 GMT', 5000],
  ['a date in the form of RFC 850', 'Thursday, 01-Jan-26 00:00:05 GMT', 5000],
  ['a date in the form of asctime', 'Thu Jan  1 00:00:05 2026', 5000],
  ['a date in the past', 'Wed, 31 Dec 2025 00:00:00 GMT', 200],
  ['nonsense', 'soon', 200],
])('Retry-After as %s', async (_, value, expected) => {
  const { gaps } = await gapsOf({ retry: { attempts: 2, jitter: 'none' } }, 429, { 'retry-after': value })
  expect(gaps).toEqual([expected])
})

test('a Retry-After past the ceiling fails at once', async () => {
  const { gaps, error } = await gapsOf({}, 429, { 'retry-after': '999999' })
  expect(gaps).toEqual([])
  expect(error).toBeInstanceOf(RateLimitError)
  expect(error.retryAfter).toBe(999_999_000)
})

test('the ceiling can be set', async () => {
  const headers = { 'retry-after': '90' }
  expect((await gapsOf({ limits: { retryAfter: 120_000 } }, 429, headers)).gaps).toEqual([90_000, 90_000])
  expect((await gapsOf({}, 429, headers)).gaps).toEqual([])
})

test('a wait that would pass the deadline gives the last failure at once', async () => {
  const { gaps, error } = await gapsOf({ deadline: 1000, retry: { attempts: 9, delay: 300, jitter: 'none' } })
  expect(gaps).toEqual([300, 600])
  expect(error).toBeInstanceOf(ServerError)
})

test('the deadline ends an attempt, and leaves no timer', async () => {
  const send = vi.fn(() => new Promise<never>(() => {}))
  const client = clientOf(blog, 'http://blog.test', { transport: { send }, retry: { backoff: 'immediate' } })
  const failing = failureOf(client.posts.get(7, { timeout: 400, deadline: 700 }))
  await vi.advanceTimersByTimeAsync(700)
  const error = await failing
  expect(error).toBeInstanceOf(TimeoutError)
  expect(error.message).toContain('blog.posts.get: the call did not end within its deadline of 700 ms')
  expect(send).toHaveBeenCalledTimes(2)
  expect(vi.getTimerCount()).toBe(0)
})

test('an abort ends the wait between attempts', async () => {
  const send = vi.fn(async () => ({ status: 503, headers: { 'retry-after': '30' } }))
  const controller = new AbortController()
  const failing = failureOf(
    clientOf(blog, 'http://blog.test', { transport: { send } }).posts.get(7, { signal: controller.signal }),
  )
  await vi.advanceTimersByTimeAsync(10)
  controller.abort('enough')
  expect(await failing).toBe('enough')
  expect(send).toHaveBeenCalledTimes(1)
  expect(vi.getTimerCount()).toBe(0)
})
