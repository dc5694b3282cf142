import { Agent } from 'undici'
import { describe, expect, it, onTestFinished } from 'vitest'
import { bearer, concurrency, fetchTransport, TimeoutError } from '../../src/index.ts'
import { blog, connect } from '../support/blog.ts'
import { failureOf, gate } from '../support/server.ts'

const never = () => new Promise(() => {})
const post = { method: 'POST', path: '/posts', body: {} }

describe('sent, on a TimeoutError', () => {
  it.each([
    ['timeout', { timeout: 150 }],
    ['deadline', { deadline: 150 }],
    ['timeout, with fetch', { timeout: 150, transport: fetchTransport() }],
  ])('is true after the request went out: %s', async (_, options) => {
    const { client } = await connect(blog, never, options)
    await failureOf(client.$raw({ ...post, timeout: 1 }))
    const error = await failureOf(client.$raw(post))
    expect(error).toBeInstanceOf(TimeoutError)
    expect(error.sent).toBe(true)
  })

  it.each([
    ['credentials', () => ({ timeout: 30, auth: bearer(never) }), {}],
    ['credentials, under a deadline', () => ({ deadline: 30, auth: bearer(never) }), {}],
    ['the body', () => ({ timeout: 30 }), { body: never }],
    ['a connection', () => ({ timeout: 30, dispatcher: new Agent({ connect: () => {} }) }), {}],
  ])('is false while the call still waits for %s', async (_, options, request) => {
    const { client, server } = await connect(blog, never, options())
    const error = await failureOf(client.$raw({ ...post, ...request }))
    expect(error).toMatchObject({ name: 'TimeoutError', sent: false })
    expect(server.requests).toEqual([])
  })

  it('is false while the call waits for a throttle', async () => {
    const held = gate()
    onTestFinished(held.open)
    const route = () => held.opened.then(() => ({}))
    const { client } = await connect(blog, route, { throttle: [concurrency(1)] })
    const first = client.$raw(post)
    expect(await failureOf(client.$raw({ ...post, deadline: 30 }))).toMatchObject({ sent: false })
    held.open()
    await first
  })
})

it('says that a request was sent when only the last attempt could not connect', async () => {
  const { client, server } = await connect(blog, () => void server.stop(), {
    retry: { attempts: 2, delay: 20 },
  })
  const error = await failureOf(client.$raw({ ...post, method: 'PUT' }))
  expect(error).toMatchObject({ name: 'ConnectionError', cause: { code: 'ECONNREFUSED' }, sent: true })
})
