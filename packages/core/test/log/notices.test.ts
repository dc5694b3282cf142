import { expect, it } from 'vitest'
import { apiPost, blog, connect } from '../support/blog.ts'
import { reply } from '../support/server.ts'

async function start(route, options = {}) {
  const warnings: string[] = []
  const logger = { warn: (line) => warnings.push(line), error() {} }
  return { warnings, ...(await connect(blog, route, { logger, ...options })) }
}

it('warns once for each operation and path that drifts, and still emits every event', async () => {
  let posts = [{ ...apiPost(1), title: 5 }]
  const { client, warnings } = await start(({ url }) => (!url.startsWith('/posts/') ? posts : posts[0]), {
    drift: 'report',
  })
  let events = 0
  client.$on('drift', () => events++)
  for (let count = 0; count < 20; count++) {
    await client.$with({ cache: false }).posts.list()
    posts = [apiPost(count + 2), ...posts]
  }
  expect([events, warnings.length]).toEqual([20, 1])

  posts = [{ ...apiPost(1), title: 5, author_id: 'x' }]
  await client.posts.list({ cache: false })
  await client.posts.get(1)
  await client.posts.get(2)
  expect(warnings).toEqual([
    expect.stringMatching(/posts.list.*title/),
    expect.stringMatching(/posts.list.*authorId/),
    expect.stringMatching(/posts.get.*title/),
  ])
})

it.each([
  [{ deprecation: '@1688169599' }, 'is deprecated as of 2023-06-30'],
  [{ deprecation: 'true' }, 'is deprecated ('],
  [{ sunset: 'Sat, 31 Dec 2033 23:59:59 GMT' }, 'will be removed on 2033-12-31'],
  [
    { deprecation: '@0', link: '<https://a.test/2>; rel="next", <https://a.test/why>; rel="deprecation"' },
    'see https://a.test/why',
  ],
])('warns once for each operation whose responses have %j', async (headers, text) => {
  const { client, warnings } = await start(({ url }, response) =>
    reply(response, 200, !url.startsWith('/posts/') ? [] : apiPost(1), headers),
  )
  for (const id of [1, 2, 3]) await Promise.all([client.posts.get(id), client.posts.list()])
  expect(warnings).toEqual([expect.stringContaining(text), expect.stringContaining(text)])
})
