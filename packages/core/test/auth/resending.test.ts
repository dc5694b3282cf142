import { Readable } from 'node:stream'
import { describe, expect, test, vi } from 'vitest'
import { bearer, signer, UnauthorizedError } from '../../src/index.ts'
import { blog, connect } from '../support/blog.ts'
import { failureOf, reply, serve } from '../support/server.ts'
import { TRANSPORTS } from '../support/transports.ts'

const renewing = () => ({ getToken: () => 'old-token', refreshToken: vi.fn(() => 'new-token') })

describe.each(TRANSPORTS)('on %s', (_, transport) => {
  test.each([
    [303, ['POST /a', 'GET /b']],
    [307, ['POST /a', 'POST /b', 'POST /a', 'POST /b']],
  ])('a 401 after a %i resends a POST only if it was not carried out', async (status, lines) => {
    const { client, server } = await connect(
      blog,
      ({ url }, response) => reply(response, url === '/a' ? status : 401, {}, { location: '/b' }),
      { transport, auth: bearer(renewing()) },
    )
    expect(await failureOf(client.$raw({ method: 'POST', path: '/a' }))).toBeInstanceOf(UnauthorizedError)
    expect(server.lines()).toEqual(lines)
  })

  test("another origin's 401 renews nothing", async () => {
    const other = await serve((_, response) => reply(response, 401))
    const tokens = renewing()
    const { client } = await connect(
      blog,
      (_, response) => reply(response, 302, {}, { location: other.url }),
      {
        transport,
        auth: bearer(tokens),
      },
    )
    expect(await failureOf(client.$raw({ path: '/a' }))).toBeInstanceOf(UnauthorizedError)
    expect(tokens.refreshToken).not.toHaveBeenCalled()
  })

  test('a signer sees the URL that the server gets, quotes included', async () => {
    const auth = signer({ sign: ({ url }) => ({ headers: { 'x-signed': url } }) })
    const { client, server } = await connect(blog, () => ({}), { transport, auth })
    await client.$raw({ path: "/it's?a=it's", query: { q: "it's" } })
    const [{ url, headers }] = server.requests as [(typeof server.requests)[0]]
    expect(headers['x-signed']).toBe(server.url + url)
  })
})

test('an error hides an echoed signature, and an echoed password from the body', async () => {
  const auth = signer({ sign: () => ({ headers: { 'x-mac': 'a-long-signature' } }) })
  const { client } = await connect(
    blog,
    ({ headers, text }, response) => reply(response, 403, { message: `${String(headers['x-mac'])} ${text}` }),
    { auth },
  )
  const error = await failureOf(
    client.$raw({ method: 'POST', path: '/', body: { user: { password: 'correct horse' } } }),
  )
  expect(error.apiMessage).toBe('[redacted] {"user":{"password":"[redacted]"}}')
})

test('a stream that is never sent is destroyed', async () => {
  const { client } = await connect(blog, () => ({}), { auth: bearer(() => undefined) })
  const body = Readable.from(['a'])
  await failureOf(client.$raw({ method: 'POST', path: '/', body }))
  expect(body.destroyed).toBe(true)
})
