import { AsyncLocalStorage } from 'node:async_hooks'
import { PassThrough } from 'node:stream'
import { expect, onTestFinished, test } from 'vitest'
import { LiveReader } from '../../../src/gateway/server/live/reader.ts'
import { createGatewayClient } from '../../../src/index.ts'
import { blog } from '../../support/blog.ts'

const users = new AsyncLocalStorage<string>()

test("a live stream does not filter as the writer's request", async () => {
  const asked = await new Promise((resolve) => {
    const allows = () => (resolve({ user: users.getStore() }), true)
    const options = { sink: new PassThrough(), tab: undefined, allows, heartbeat: 60_000, lifetime: 60_000 }
    const reader = new LiveReader(options, 0, () => {})
    onTestFinished(() => reader.end())
    users.run('ann', () => reader.add([{ path: '/posts/1', widened: '/posts/*', exact: true }], undefined))
  })
  expect(asked).toEqual({ user: undefined })
})

test('a live connection is not that of the request that first listened', async () => {
  const opened = await new Promise((resolve) => {
    const fetch = async () => (resolve({ user: users.getStore() }), new Response())
    const client = createGatewayClient(blog, { url: '/api', live: true, fetch })
    onTestFinished(() => client.$close())
    users.run('ann', () => client.$on('invalidate', () => {}))
  })
  expect(opened).toEqual({ user: undefined })
})
