import { expect, it, vi } from 'vitest'
import { bearer } from '../../src/index.ts'
import { blog, connect } from '../support/blog.ts'
import { gate, reply } from '../support/server.ts'

it('answers a 401 that comes two renewals late with the newest token', async () => {
  let [held, valid] = [1, 1]
  const late = gate()
  const auth = bearer({ getToken: () => `t${held}`, refreshToken: () => `t${++held}` })
  async function route({ url, headers }, response) {
    if (url === '/slow') await late.opened
    return headers.authorization === `Bearer t${valid}` ? {} : reply(response, 401)
  }
  const { client, server } = await connect(blog, route, { auth })
  const slow = client.$raw({ path: '/slow' })
  await vi.waitFor(() => expect(server.requests).toHaveLength(1), 5000)
  for (valid of [2, 3]) await client.$raw({ path: '/quick' })
  late.open()
  expect([(await slow).status, held]).toEqual([200, 3])
})
