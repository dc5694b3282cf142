import { describe, expect, it, vi } from 'vitest'
import { bearer } from '../../src/index.ts'
import { blog, connect } from '../support/blog.ts'
import { failureOf, reply } from '../support/server.ts'
import { TRANSPORTS } from '../support/transports.ts'

describe.each(TRANSPORTS)('on %s', (_, transport) => {
  it('sends a User-Agent, which some APIs demand, unless the call has its own', async () => {
    const { client, server } = await connect(blog, () => ({}), { transport })
    await client.$raw({ path: '/' })
    await client.$raw({ path: '/', headers: { 'User-Agent': 'mine' } })
    expect(server.requests.map(({ headers }) => headers['user-agent'])).toEqual([expect.any(String), 'mine'])
  })

  it.each([{ expect: '100-continue' }, { 'transfer-encoding': 'chunked' }])(
    'refuses %o as bad input, with no retry',
    async (headers) => {
      const warn = vi.fn()
      const { client } = await connect(blog, () => ({}), { transport, logger: { warn, error() {} } })
      expect(await failureOf(client.$raw({ path: '/', headers }))).toMatchObject({ name: 'InputError' })
      expect(warn).not.toHaveBeenCalled()
    },
  )

  it('keeps the whole query of a redirect when the query has quotes', async () => {
    const moved = ({ url }, response) =>
      url.startsWith('/old') ? reply(response, 307, {}, { location: url.replace('old', 'new') }) : {}
    const { client, server } = await connect(blog, moved, { transport, auth: bearer('token') })
    await client.$raw({ path: '/old', query: { q: "'a','b'", n: 2 } })
    expect(server.requests[1].url).toBe('/new?q=%27a%27%2C%27b%27&n=2')
  })
})
