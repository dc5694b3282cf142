import { expect, it } from 'vitest'
import { concurrency, defineApi, ForbiddenError, ThrottleError } from '../../src/index.ts'
import { connect } from '../support/blog.ts'
import { failureOf, reply } from '../support/server.ts'

const SPENT = { 'x-ratelimit-remaining': '0' }

async function forbiddenOnce(headers, options = {}) {
  let count = 0
  const { client, server } = await connect(
    defineApi({ name: 'a' }),
    (_, response) => (count++ === 0 ? reply(response, 403, {}, headers) : {}),
    { retry: { backoff: 'immediate' }, ...options },
  )
  const delays: number[] = []
  client.$on('retry', ({ delay }) => void delays.push(delay))
  return { client, server, delays }
}

it.each([
  [{ ...SPENT, 'x-ratelimit-reset': '0.05' }, 50],
  [{ ratelimit: '"core";r=0;t=0.04' }, 40],
  [{ 'retry-after': '0.03' }, 30],
  [{ ...SPENT, 'x-ratelimit-reset': '1700000000' }, 0],
  [SPENT, 0],
])('waits out a 403 with %j', async (headers, delay) => {
  const { client, delays } = await forbiddenOnce(headers)
  expect([(await client.$raw({ path: '/' })).status, delays]).toEqual([200, [delay]])
})

it.each([
  ['that has quota left', { 'x-ratelimit-remaining': '7', 'x-ratelimit-reset': '1' }, 'GET', {}],
  ['to a POST', SPENT, 'POST', {}],
  ['where a 429 is not', SPENT, 'GET', { retry: { statuses: [503] } }],
])('does not retry a 403 %s', async (_, headers, method, options) => {
  const { client } = await forbiddenOnce(headers, options)
  await expect(client.$raw({ method, path: '/' })).rejects.toThrow(ForbiddenError)
})

it('fails at once past limits.retryAfter, says how long, and pauses the throttle', async () => {
  const headers = { ...SPENT, 'x-ratelimit-reset': '3600' }
  const { client, server } = await forbiddenOnce(headers, { throttle: [concurrency(5)] })
  const error = await failureOf(client.$raw({ path: '/' }))
  expect(error).toBeInstanceOf(ForbiddenError)
  expect(error.retryAfter).toBe(3_600_000)
  await expect(client.$raw({ path: '/' })).rejects.toThrow(ThrottleError)
  expect(server.requests).toHaveLength(1)
})
