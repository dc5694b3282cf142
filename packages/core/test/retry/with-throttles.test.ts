import { expect, it } from 'vitest'
import { concurrency, slidingWindow } from '../../src/index.ts'
import { blog, connect } from '../support/blog.ts'
import { failureOf, reply } from '../support/server.ts'

const endless = ({ url }, response) => (url === '/endless' ? void response.write('more') : {})

it('throws the last answer, not "nothing was sent", when a throttle has no slot for the retry', async () => {
  const { client, server } = await connect(blog, (_, response) => reply(response, 503), {
    throttle: [slidingWindow({ limit: 1, window: 60_000 })],
    retry: { delay: 0 },
    deadline: 20_000,
  })
  expect(await failureOf(client.posts.delete(7))).toMatchObject({ name: 'ServerError' })
  expect(server.requests).toHaveLength(1)
})

it('frees the slot of a stream that is aborted and never read', async () => {
  const { client } = await connect(blog, endless, { throttle: [concurrency(1, { maxWait: 1000 })] })
  const controller = new AbortController()
  const { body } = await client.$raw({ path: '/endless', stream: true, signal: controller.signal })
  controller.abort()
  expect((await client.$raw({ path: '/next' })).status).toBe(200)
  expect(await failureOf(body.getReader().read())).toBe(controller.signal.reason)
})

it('frees the slot of a stream when the retry policy throws', async () => {
  const { client } = await connect(blog, endless, { throttle: [concurrency(1, { maxWait: 1000 })] })
  const retry = { when: () => Promise.reject(new Error('faulty')) }
  await expect(client.$raw({ path: '/endless', stream: true, retry })).rejects.toThrow('faulty')
  expect((await client.$raw({ path: '/next' })).status).toBe(200)
})

it('serves those who wait for a slot before it closes', async () => {
  const { client } = await connect(blog, endless, { throttle: [concurrency(1)] })
  const calls = [1, 2, 3].map(async () => (await client.$raw({ path: '/next' })).status)
  await client.$close()
  expect(await Promise.all(calls)).toEqual([200, 200, 200])
})
