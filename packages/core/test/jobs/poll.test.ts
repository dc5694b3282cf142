import { expect, it, onTestFinished, vi } from 'vitest'
import { z } from 'zod'
import { bearer, createClient, defineApi, endpoint } from '../../src/index.ts'
import { jobFailed } from '../../src/jobs/job-failed.ts'
import { poll } from '../../src/jobs/poll.ts'
import { createMock, fakeBackend } from '../../src/testing.ts'
import { failureOf, reply, serve } from '../support/server.ts'

const State = z.object({ status: z.string() })
const ends = { done: ({ status }) => status === 'done', failed: ({ status }) => status === 'failed' }
const task = endpoint({ method: 'GET', path: '/tasks/{id}', response: State })
const api = defineApi({
  name: 'work',
  endpoints: {
    task,
    start: endpoint({
      method: 'POST',
      path: '/things',
      job: poll({ status: State, ...ends, interval: 10, deadline: 60_000 }),
    }),
    bare: endpoint({ method: 'DELETE', path: '/things', job: poll({ interval: 1 }) }),
    stats: endpoint({ method: 'GET', path: '/stats', job: poll({ status: State, interval: 1 }) }),
    byTask: endpoint({
      method: 'PUT',
      path: '/things',
      job: poll({
        accepted: z.object({ id: z.number() }),
        status: task,
        input: (params) => ({ params }),
        ...ends,
        interval: 1,
      }),
    }),
  },
})

function connect(baseUrl, options = {}) {
  const client = createClient(api, { baseUrl, retry: false, cache: { ttl: 600_000 }, ...options })
  onTestFinished(() => client.$close())
  return client
}

/** A job that was accepted, on a fake clock. */
function accepted(headers = {}) {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const mock = createMock()
  mock
    .on('POST /things')
    .respond({ status: 202, headers: { location: '/jobs/1', ...headers }, body: { note: 'ok' } })
  const client = connect('https://work.test', { transport: mock })
  const invalidated = vi.fn()
  client.$on('invalidate', invalidated)
  return { client, mock, invalidated, polls: mock.on('GET /jobs/1') }
}

it('waits as Retry-After says, outlasts an outage, and reports progress', async () => {
  const { client, mock, polls, invalidated } = accepted({ 'retry-after': 2 })
  polls.reply({ status: 'running' }).connectionError().reply({}, { status: 503 }).reply({ status: 'done' })
  const onProgress = vi.fn()
  const call = client.start({ onProgress })
  await vi.advanceTimersByTimeAsync(1999)
  expect([mock.calls.length, invalidated.mock.calls.length]).toEqual([1, 1])
  await vi.advanceTimersByTimeAsync(100)
  expect(await call).toEqual({ status: 'done' })
  expect(onProgress.mock.calls).toEqual([[{ status: 'running' }]])
  expect(invalidated).toHaveBeenCalledTimes(2)
})

it('throws the last state of a job that failed', async () => {
  const { client, polls, invalidated } = accepted()
  polls.reply({ status: 'failed' })
  const [error] = await Promise.all([failureOf(client.start()), vi.advanceTimersByTimeAsync(100)])
  expect([jobFailed(error, api.start), jobFailed(error, api.bare), error.state]).toEqual([
    true,
    false,
    { status: 'failed' },
  ])
  expect(invalidated).toHaveBeenCalledTimes(2)
})

it('says at its deadline that the write stands', async () => {
  const { client, polls } = accepted()
  polls.reply({ status: 'running' }, { headers: { 'retry-after': 25 } })
  const [error] = await Promise.all([failureOf(client.start()), vi.advanceTimersByTimeAsync(60_001)])
  expect(error).toMatchObject({ code: 'TIMEOUT', written: {}, operation: 'start' })
  expect(vi.getTimerCount()).toBe(0)
})

it('invalidates at the end where the caller has given up', async () => {
  const { client, polls, invalidated } = accepted({ 'retry-after': 5 })
  polls.reply({ status: 'done' })
  const [error] = await Promise.all([
    failureOf(client.start({ deadline: 1000 })),
    vi.advanceTimersByTimeAsync(1001),
  ])
  expect([error.code, invalidated.mock.calls.length]).toEqual(['TIMEOUT', 1])
  await vi.advanceTimersByTimeAsync(5000)
  expect(invalidated).toHaveBeenCalledTimes(2)
})

it('stops when the client closes', async () => {
  const { client, invalidated } = accepted({ 'retry-after': 5 })
  const failure = failureOf(client.start())
  await vi.advanceTimersByTimeAsync(1)
  await client.$close()
  expect(await failure).toMatchObject({ code: 'CONNECTION', written: {} })
  expect([invalidated.mock.calls.length, vi.getTimerCount()]).toEqual([2, 0])
})

it('sends credentials to a Location at home only', async () => {
  const other = await serve(() => ({}))
  let location = '/jobs/1?v=2'
  const home = await serve(({ method }, response) =>
    reply(response, method === 'GET' ? 200 : 202, {}, { location }),
  )
  const secrets = {
    auth: bearer('s3cret'),
    headers: { 'x-api-key': 's3cret' },
    defaultQuery: { key: 's3cret', v: 1 },
  }
  expect(await connect(home.url, secrets).bare()).toBeUndefined()
  expect(home.requests[1]).toMatchObject({
    url: '/jobs/1?v=2&key=s3cret',
    headers: { authorization: 'Bearer s3cret' },
  })

  location = `${other.url}/jobs/1`
  expect(await failureOf(connect(home.url, secrets).bare())).toMatchObject({
    message: /allowedOrigins/,
    written: {},
  })
  await connect(home.url, { ...secrets, allowedOrigins: [other.url] }).bare()
  await connect(home.url, { ...secrets, baseUrls: { other: other.url } }).bare()
  expect(other.lines()).toEqual(['GET /jobs/1', 'GET /jobs/1'])
  expect(JSON.stringify(other.requests)).not.toContain('s3cret')
})

it('repeats a read that names no URL, and refuses such a write', async () => {
  const transport = createMock()
  transport.on('GET /stats').respond({ status: 202, body: {} }).reply({ status: 'ready' })
  transport.on('DELETE /things').respond({ status: 202 })
  const client = connect('https://work.test', { transport })
  expect(await client.stats()).toEqual({ status: 'ready' })
  expect(await failureOf(client.bare())).toMatchObject({ code: 'PARSE', written: {} })
})

it('runs on a fake backend', async () => {
  const states = ['running', 'done']
  const handlers = {
    byTask: () => ({ id: 7 }),
    task: () => ({ status: states.shift() }),
    start: () => ({ status: 'done' }),
  }
  const client = connect('https://work.test', { transport: fakeBackend(api, {}, { handlers }) })
  expect([await client.byTask(), await client.start(), states]).toEqual([
    { status: 'done' },
    { status: 'done' },
    [],
  ])
})

it.each([{ status: task }, { done: () => true }, { interval: 0 }, { every: 1 }])(
  'refuses wrong options (%#)',
  (options) => {
    expect(() => poll(options)).toThrow(/^poll\(\)/)
  },
)
