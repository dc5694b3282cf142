import { expect, it } from 'vitest'
import { blog, connect } from '../support/blog.ts'
import { failureOf, reply } from '../support/server.ts'

it('says that a request was sent if any of its attempts was', async () => {
  const { client, server } = await connect(blog, () => void server.stop(), { retry: { delay: 0 } })
  expect(await failureOf(client.posts.delete(7))).toMatchObject({ name: 'ConnectionError', sent: true })
  expect(await failureOf(client.posts.delete(7))).toMatchObject({ name: 'ConnectionError', sent: false })
})

it.each([-3_600_000, 3_600_000])(
  'reads a Retry-After date by the clock of an API that is %i ms off',
  async (skew) => {
    const at = (time) => new Date(time).toUTCString()
    const now = Date.now() + skew
    const headers = { date: at(now), 'retry-after': at(now + 90_000) }
    const { client } = await connect(blog, (_, response) => reply(response, 429, {}, headers))
    expect(await failureOf(client.posts.get(7))).toMatchObject({ retryAfter: 90_000 })
  },
)
