import { expect, it } from 'vitest'
import { RateLimitError } from '../../src/index.ts'
import { concurrency } from '../../src/throttle/throttles.ts'
import { failureOf } from '../support/server.ts'
import { finish, throttled, times } from './support.ts'

const NOW = Date.parse('2026-01-01T00:00:00Z')
const spent = (reset, more = {}) => ({
  'x-ratelimit-remaining': '0',
  'x-ratelimit-reset': `${reset}`,
  ...more,
})
const first = (answer) => (index) => (index === 0 ? answer : undefined)

it.each([
  [429, { 'retry-after': '7' }, 7000],
  [403, { 'retry-after': '7' }, 7000],
  [429, {}, 1000],
  [429, spent(7), 7000],
  [200, spent(7), 7000],
  [200, spent(NOW / 1000 + 7), 7000],
  [200, spent(NOW + 7000), 7000],
  [200, spent('2026-01-01T00:00:07Z'), 7000],
  [200, spent(NOW / 1000 + 3607, { date: 'Thu, 01 Jan 2026 01:00:00 GMT' }), 7000],
  [200, spent(NOW / 1000 - 7), 0],
  [200, spent('soon'), 0],
  [200, spent(7, { 'x-ratelimit-remaining': '1' }), 0],
  [200, spent('7, 50', { 'x-ratelimit-remaining': '0, 9' }), 7000],
  [200, { 'RateLimit-Remaining': '0', 'RateLimit-Reset': '7' }, 7000],
  [200, { ratelimit: 'limit=10, remaining=0, reset=7' }, 7000],
  [200, { ratelimit: '"day";r=10;t=50, "burst";r=0;t=7' }, 7000],
  [200, { ratelimit: '"burst";r=5;t=7' }, 0],
])('pauses everyone after a %i with %o for %i ms', async (status, headers, pause) => {
  const { client, sentAt } = throttled({ throttle: [concurrency(1)] }, first({ status, headers }))
  await finish([client.a(), client.b(), client.$with({}).a()])
  expect(sentAt()).toEqual([0, pause, pause])
})

it('refuses those in line and those to come while a pause is past the ceiling', async () => {
  const answer = { status: 429, headers: { 'retry-after': '999999' } }
  const { client, sent } = throttled({ throttle: [concurrency(1)], retry: {} }, first(answer))
  const errors = await Promise.all(times(3, () => failureOf(client.a())))
  const refused = { code: 'THROTTLE', retryAfter: 999_999_000 }
  expect([...errors, await failureOf(client.b())]).toMatchObject([
    expect.any(RateLimitError),
    refused,
    refused,
    refused,
  ])
  expect(sent).toHaveLength(1)
})

it('pauses only the tenant whose quota is spent', async () => {
  const throttle = [concurrency(1), concurrency(1, { key: ({ who }) => who })]
  const { client, sent } = throttled({ throttle }, first({ status: 429 }))
  await finish(['x', 'x', 'y'].map((who) => client.a({ context: { who }, headers: { who } })))
  expect(sent.map(({ who, at }) => `${who} ${at}`)).toEqual(['x 0', 'y 0', 'x 1000'])
})
