import { expect, it, onTestFinished, vi } from 'vitest'
import { apiPost, blog, connect } from '../support/blog.ts'
import { reply } from '../support/server.ts'
import { isCached } from './support.ts'

async function isKept(headers) {
  const { client } = await connect(blog, (_, response) => reply(response, 200, apiPost(), headers))
  await isCached(client)
  return isCached(client)
}

it.each([
  [{ 'cache-control': 'private, No-Store' }, false],
  [{ 'cache-control': 'private, max-age=0' }, true],
  [{ vary: '*' }, false],
  [{ vary: 'Accept, X-Request-Id' }, false],
  [{ vary: 'Accept-Language, Authorization' }, true],
])('whether a response with %j is cached is %s', async (headers, expected) => {
  expect(await isKept(headers)).toBe(expected)
})

it('a response that varies by cookie is cached on a server, and not in a browser', async () => {
  expect(await isKept({ vary: 'Cookie' })).toBe(true)
  vi.stubGlobal('XMLHttpRequest', {})
  onTestFinished(() => void vi.unstubAllGlobals())
  expect(await isKept({ vary: 'Cookie' })).toBe(false)
})
