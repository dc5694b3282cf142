import { inspect } from 'node:util'
import { expect, it, vi } from 'vitest'
import { AuthError, bearer, TimeoutError, UnauthorizedError } from '../../src/index.ts'
import { apiPost, blog, blogRoute, connect } from '../support/blog.ts'
import { failureOf, gate, reply } from '../support/server.ts'

const accepting =
  (token, status = 401) =>
  ({ headers }, response) =>
    headers.authorization === `Bearer ${token}` ? apiPost() : reply(response, status)

it.each([
  ['a string', 'abc\n'],
  ['a function', () => 'abc'],
  ['an async function', async () => 'abc'],
  [
    'an object',
    {
      token: 'abc',
      getToken() {
        return this.token
      },
    },
  ],
])('takes its token from %s', async (_, provider) => {
  const { client, server } = await connect(blog, blogRoute, { auth: bearer(provider) })
  await client.posts.get(7)
  await client.stats()
  expect(server.requests.map((request) => request.headers.authorization)).toEqual(['Bearer abc', undefined])
})

it('asks the provider on every request, with the context', async () => {
  const getToken = vi.fn(({ user }) => `token-of-${user}`)
  const { client, server } = await connect(blog, blogRoute, {
    auth: bearer(getToken),
    context: () => ({ user: 'a' }),
  })
  await client.posts.get(7)
  await client.$with({ context: { user: 'b' } }).posts.get(7)
  expect(getToken).toHaveBeenLastCalledWith(
    expect.objectContaining({ api: 'blog', operation: 'posts.get', user: 'b' }),
  )
  expect(server.requests.map((request) => request.headers.authorization)).toEqual([
    'Bearer token-of-a',
    'Bearer token-of-b',
  ])
})

it('refreshes once for all calls that held the rejected token, also for a 401 that arrives after the refresh', async () => {
  const late = gate()
  const refreshToken = vi.fn(async () => 'new')
  const { client, server } = await connect(
    blog,
    async (request, response) => {
      if (request.url === '/posts/9') await late.opened
      return accepting('new')(request, response)
    },
    { auth: bearer({ getToken: () => 'old', refreshToken }) },
  )
  const straggler = client.posts.get(9)
  await Promise.all([1, 2, 3, 4, 5].map((id) => client.posts.update(id, { title: 'x' })))
  late.open()
  await straggler
  expect(refreshToken).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ rejectedToken: 'old' }))
  expect(server.requests).toHaveLength(12)
})

it('refreshes the tokens of two users apart', async () => {
  const source = { getToken: ({ user }) => `old-${user}`, refreshToken: async ({ user }) => `new-${user}` }
  const { client } = await connect(
    blog,
    ({ headers }, response) =>
      headers.authorization.includes('old') ? reply(response, 401) : headers.authorization,
    { auth: bearer(source) },
  )
  expect(await Promise.all(['a', 'b'].map((user) => client.me({ context: { user } })))).toEqual([
    'Bearer new-a',
    'Bearer new-b',
  ])
})

it('sends again only once', async () => {
  const { client, server } = await connect(blog, accepting('other'), {
    auth: bearer({ getToken: () => 'a', refreshToken: () => 'b' }),
  })
  await expect(client.posts.get(7)).rejects.toThrow(UnauthorizedError)
  expect(server.requests).toHaveLength(2)
})

it('refreshes on the statuses that the user lists, and asks getToken when refreshToken returns nothing', async () => {
  let token = 'old'
  const source = { getToken: () => token, refreshToken: () => void (token = 'new') }
  const { client } = await connect(blog, accepting('new', 403), {
    auth: bearer(source, { refreshOn: [403] }),
  })
  expect((await client.posts.get(7)).id).toBe(7)
})

it('fails each waiting call with an AuthError of its own when the refresh fails, and tries anew later', async () => {
  const cause = new Error('revoked')
  const refreshToken = vi.fn().mockRejectedValueOnce(cause).mockResolvedValue('new')
  const { client } = await connect(blog, accepting('new'), {
    auth: bearer({ getToken: () => 'old', refreshToken }),
  })
  expect(await Promise.all([failureOf(client.posts.get(7)), failureOf(client.me())])).toMatchObject([
    { name: 'AuthError', operation: 'posts.get', cause },
    { name: 'AuthError', operation: 'me', cause },
  ])
  expect((await client.posts.get(7)).id).toBe(7)
})

it('sends nothing without a token, unless that is optional', async () => {
  const { client, server } = await connect(blog, blogRoute)
  await expect(client.me({ auth: bearer(() => undefined) })).rejects.toThrow(AuthError)
  await expect(client.me({ auth: bearer(() => new Promise(() => {})), timeout: 10 })).rejects.toThrow(
    TimeoutError,
  )
  expect(server.requests).toEqual([])
  await client.me({ auth: bearer(() => undefined, { optional: true }) })
  expect(server.requests[0].headers).not.toHaveProperty('authorization')
})

it('keeps the token out of an error, even when the API quotes it', async () => {
  const { client } = await connect(
    blog,
    ({ headers }, response) =>
      reply(
        response,
        401,
        { message: `bad ${headers.authorization.slice(7)}` },
        { 'set-cookie': 's=s3cret' },
      ),
    { auth: bearer('s3cret-token') },
  )
  const error = await failureOf(client.$raw({ path: '/x', query: { api_key: 's3cret-key' } }))
  expect(error.apiMessage).toBe('bad [redacted]')
  expect(
    inspect(error, { depth: 9, showHidden: true }) + JSON.stringify(error) + error.response.text(),
  ).not.toContain('s3cret')
})
