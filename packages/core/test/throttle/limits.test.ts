import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { DefinitionError } from '../../src/index.ts'
import { concurrency, slidingWindow, tokenBucket } from '../../src/throttle/throttles.ts'
import { blog, connect } from '../support/blog.ts'
import { finish, throttled, times, wait } from './support.ts'

const perSecond = (limit, options = {}) => slidingWindow({ limit, window: 1000, ...options })

it('sends ten callers at once one a second, in order, outside their time-out', async () => {
  const { client, sent } = throttled({ throttle: [perSecond(1)], timeout: 50 })
  const results = await finish(times(10, (who) => client.a({ headers: { who } })))
  expect(results).toEqual(times(10, () => 'ok'))
  expect(sent).toEqual(times(10, (who) => ({ at: who * 1000, path: '/a', who: `${who}` })))
})

it('never lets a real server count more than the limit', async () => {
  const arrivals = []
  const route = () => ({ count: arrivals.push(performance.now()) })
  const throttle = [slidingWindow({ limit: 3, window: 100, maxTransit: 20_000 })]
  const { client } = await connect(blog, route, { throttle })
  await Promise.all(times(12, () => client.$raw({ path: '/x' })))
  expect(arrivals).toHaveLength(12)
  expect(Math.min(...arrivals.slice(3).map((time, index) => time - arrivals[index]))).toBeGreaterThanOrEqual(
    100,
  )
})

it('lets a bucket burst, then drip, and fills it no further than its capacity', async () => {
  const { client, sentAt } = throttled({ throttle: [tokenBucket({ capacity: 2, perSecond: 4 })] })
  await finish([...times(4, () => client.a()), ...times(3, () => wait(10_000).then(() => client.a()))])
  expect(sentAt()).toEqual([0, 0, 250, 500, 10_000, 10_000, 10_250])
})

it('counts a request from its answer, or from maxTransit after it left', async () => {
  const { client, sentAt } = throttled({ throttle: [perSecond(1, { maxTransit: 300 })] }, (index) =>
    wait(index === 0 ? 100 : 5000),
  )
  await finish(times(3, () => client.a()))
  expect(sentAt()).toEqual([0, 1100, 2400])
})

it('spends no rate slot while a request waits for another limit', async () => {
  const { client, sentAt } = throttled({ throttle: [perSecond(1), concurrency(1)] }, (index) =>
    index === 0 ? wait(5000) : undefined,
  )
  await finish(times(3, () => client.a()))
  expect(sentAt()).toEqual([0, 5000, 6000])
})

it('takes a slot before every attempt', async () => {
  const options = { throttle: [perSecond(1)], retry: { backoff: 'immediate' } }
  const { client, sentAt } = throttled(options, () => ({ status: 503 }))
  await finish([client.a()])
  expect(sentAt()).toEqual([0, 1000, 2000])
})

it('shares one descriptor among operations, levels and derived clients, and counts it once', async () => {
  const limit = perSecond(2)
  const { client, sentAt } = throttled({ throttle: [limit], overrides: { a: { throttle: [limit] } } })
  await finish([client.a(), client.$with({ throttle: [limit] }).b(), client.b()])
  expect(sentAt()).toEqual([0, 0, 1000])
})

it.each([
  [{}, [0, 0]],
  [{ name: 'search' }, [0, 1000]],
])('keeps equal descriptors apart unless they have one name: %o', async (options, expected) => {
  const own = () => ({ throttle: [perSecond(1, options)] })
  const { client, sentAt } = throttled({ overrides: { a: own(), b: own() } })
  await finish([client.a(), client.b()])
  expect(sentAt()).toEqual(expected)
})

it('holds to a throttle that each call makes anew', async () => {
  const { client, sentAt } = throttled({})
  await finish(times(2, () => client.a({ throttle: [perSecond(1)] })))
  expect(sentAt()).toEqual([0, 1000])
})

it('does not hold up other endpoints behind one whose own limit is spent', async () => {
  const overrides = { a: { throttle: [slidingWindow({ limit: 1, window: 60_000 })] } }
  const { client, sent } = throttled({ throttle: [perSecond(1)], overrides })
  await finish([client.a(), client.a(), client.b(), client.b()])
  expect(sent.map(({ path, at }) => `${path} ${at}`)).toEqual(['/a 0', '/b 1000', '/b 2000', '/a 60000'])
})

it('gives each key a quota of its own', async () => {
  const { client, sent } = throttled({ throttle: [perSecond(1, { key: ({ who }) => who }), concurrency(1)] })
  await finish(['x', 'x', 'y'].map((who) => client.a({ context: { who }, headers: { who } })))
  expect(sent.map(({ who, at }) => `${who} ${at}`)).toEqual(['x 0', 'y 0', 'x 1000'])
})

it('refuses a key that is not text or a number', async () => {
  const { client } = throttled({ throttle: [concurrency(1, { key: async () => 'x' })] })
  await expect(client.a()).rejects.toThrow('must return text or a number')
})

it('keeps every limit as the API counts it, and ends every call, for any mix of limits and delays', async () => {
  const call = fc.record({
    start: fc.nat(3000),
    there: fc.nat(900),
    back: fc.nat(2000),
    uses: fc.shuffledSubarray([0, 1, 2], { minLength: 1 }),
  })
  const property = fc.asyncProperty(fc.array(call, { minLength: 15, maxLength: 30 }), async (calls) => {
    const all = [perSecond(2), tokenBucket({ capacity: 3, perSecond: 2 }), concurrency(2)]
    const arrivals = [[], [], []]
    let inFlight = 0
    let most = 0
    const { client, sent } = throttled({}, async (index) => {
      const { there, back, uses } = calls[sent[index].who]
      if (uses.includes(2)) most = Math.max(most, ++inFlight)
      await wait(there)
      for (const used of uses) arrivals[used].push(Date.now())
      await wait(back)
      if (uses.includes(2)) inFlight--
    })
    const results = await finish(
      calls.map(({ start, uses }, who) =>
        wait(start).then(() => client.a({ headers: { who }, throttle: uses.map((used) => all[used]) })),
      ),
    )
    expect(results).toEqual(calls.map(() => 'ok'))
    expect(most).toBeLessThanOrEqual(2)
    const [window, bucket] = arrivals
    expect(window.filter((time, index) => time - window[index - 2] < 1000)).toEqual([])
    expect(
      bucket.filter((time, i) => bucket.some((from, j) => j < i && i - j + 1 > 3 + (time - from) / 500)),
    ).toEqual([])
    vi.useRealTimers()
  })
  await fc.assert(property, { seed: 3, numRuns: 40 })
})

it.each([
  [() => slidingWindow({ limit: 0, window: 1 }), '"limit" must be a whole number from 1'],
  [() => slidingWindow({ limit: 1 }), '"window" is missing'],
  [() => tokenBucket({ capacity: 1, perSecond: Number.NaN }), '"perSecond" must be a positive number'],
  [() => concurrency(1.5), 'the limit must be a whole number from 1'],
  [() => concurrency(1, { maxwait: 1 }), '"maxwait" is not one of'],
])('names the mistake in a throttle: %#', (make, message) => {
  expect(make).toThrow(DefinitionError)
  expect(make).toThrow(message)
})
