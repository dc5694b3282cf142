import { expect, it, vi } from 'vitest'
import { ThrottleError, TimeoutError } from '../../src/index.ts'
import { concurrency, slidingWindow, tokenBucket } from '../../src/throttle/throttles.ts'
import { failureOf } from '../support/server.ts'
import { advance, finish, throttled, times, wait } from './support.ts'

it.each([
  slidingWindow({ limit: 1, window: 1000, maxWait: 2000 }),
  tokenBucket({ capacity: 1, perSecond: 1, maxWait: 2000 }),
])('refuses at once, and does not retry, when the line is known to be too long: %#', async (limit) => {
  const { client, sentAt } = throttled({ throttle: [limit, concurrency(9)], retry: { when: () => true } })
  const admitted = times(3, () => client.a({ retry: false }))
  const error = await failureOf(client.a())
  expect(error).toBeInstanceOf(ThrottleError)
  expect(error).toMatchObject({ retryAfter: 3000, operation: 'a' })
  expect(await finish(admitted)).toEqual(['ok', 'ok', 'ok'])
  expect(sentAt()).toEqual([0, 1000, 2000])
})

it('gives up after maxWait where the wait cannot be known', async () => {
  const { client } = throttled({ throttle: [concurrency(1, { maxWait: 100, name: 'pool' })] }, () =>
    wait(500),
  )
  const failed = vi.fn()
  const calls = [client.a(), client.a().catch(failed)]
  await advance(99)
  expect(failed).not.toHaveBeenCalled()
  await advance(1)
  expect(failed.mock.calls[0][0]).toMatchObject({ code: 'THROTTLE', retryAfter: undefined })
  expect(failed.mock.calls[0][0].message).toContain('the throttle "pool" has no slot')
  await finish(calls)
})

it('refuses at once a wait that would pass the deadline', async () => {
  const { client } = throttled({ throttle: [slidingWindow({ limit: 1, window: 1000 })], deadline: 500 })
  await client.a()
  expect(await failureOf(client.a())).toMatchObject({ code: 'THROTTLE', retryAfter: 1000 })
})

it('gives the place of an aborted waiter to the next, and leaves no timer', async () => {
  const { client, sentAt } = throttled({
    throttle: [slidingWindow({ limit: 1, window: 1000, maxWait: 9000 })],
  })
  await client.a()
  const [first, last] = [new AbortController(), new AbortController()]
  const calls = [
    failureOf(client.a({ signal: first.signal })),
    client.a(),
    failureOf(client.a({ signal: last.signal })),
  ]
  await advance(10)
  first.abort('first')
  await advance(990)
  last.abort('last')
  expect(await Promise.all(calls)).toEqual(['first', undefined, 'last'])
  expect(sentAt()).toEqual([0, 1000])
  expect(vi.getTimerCount()).toBe(0)
})

it('frees a concurrency slot after an error, a time-out and a refusal', async () => {
  const answers = [
    () => Promise.reject(new Error('reset')),
    () => new Promise(() => {}),
    () => ({ status: 500 }),
  ]
  const { client } = throttled({ throttle: [concurrency(1)], timeout: 100 }, (index) => answers[index]?.())
  expect(await finish(times(4, () => client.a()))).toMatchObject([
    { code: 'CONNECTION' },
    expect.any(TimeoutError),
    { status: 500 },
    'ok',
  ])
})

it.each([
  ['ends', (body, source) => (source.close(), new Response(body).text())],
  ['is cancelled', (body) => body.cancel()],
  ['breaks', (body, source) => (source.error(new Error('cut')), failureOf(new Response(body).text()))],
])('holds a concurrency slot until a streamed body %s', async (_, end) => {
  let source
  const body = new ReadableStream({ start: (controller) => void (source = controller) })
  const { client, sent } = throttled({ throttle: [concurrency(1)] }, (index) => (index ? {} : { body }))
  const response = await client.$raw({ path: '/file', stream: true })
  const next = client.a()
  await advance(100)
  expect(sent).toHaveLength(1)
  await end(response.body, source)
  await next
  expect(sent).toHaveLength(2)
})
