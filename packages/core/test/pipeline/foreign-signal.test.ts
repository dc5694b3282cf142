import { expect, it } from 'vitest'
import { apiPost, blog, connect } from '../support/blog.ts'
import { failureOf } from '../support/server.ts'

it('obeys a signal that calls its listeners with another `this`, as older Cloudflare Workers do', async () => {
  const controller = new AbortController()
  const { signal } = controller
  const listen = signal.addEventListener.bind(signal)
  signal.addEventListener = (type, listener) => listen(type, listener.bind(globalThis))
  const { client } = await connect(blog, () => {
    controller.abort('gone')
    return apiPost()
  })
  expect(await failureOf(client.posts.get(7, { signal }))).toBe('gone')
})
