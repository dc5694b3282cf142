import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { bearer, NotFoundError, SchemaError, ServerError } from '../../src/index.ts'
import { apiPost, blog, connect } from '../support/blog.ts'
import { gate, reply } from '../support/server.ts'
import { cacheEvents, fakeDate, nextEvent, STORES, titleOf } from './support.ts'

const LAST_MODIFIED = 'Fri, 02 Jan 2026 03:04:05 GMT'
const post =
  (title, headers = {}) =>
  (response) =>
    reply(response, 200, apiPost(7, title), headers)
const status =
  (code, headers = {}) =>
  (response) =>
    reply(response, code, undefined, headers)

/** An answer that waits for the test. */
function held(answer) {
  const [arrival, release] = [gate(), gate()]
  const route = async (response) => {
    arrival.open()
    await release.opened
    answer(response)
  }
  return Object.assign(route, { arrived: arrival.opened, release: release.open })
}

describe.each(STORES)('in %s', (_, makeStore) => {
  /** The API gives these answers in turn. The first is cached, and its ttl has just ended. */
  async function expired(cache, answers, options = {}) {
    fakeDate()
    const { client, server } = await connect(blog, (_seen, response) => void answers.shift()(response), {
      retry: false,
      cache: { store: makeStore(), storeTimeout: 10_000, ...cache },
      ...options,
    })
    await titleOf(client)
    vi.advanceTimersByTime(60_000)
    return { client, server, events: cacheEvents(client) }
  }

  describe('revalidation', () => {
    it.each([
      [{ etag: 'W/"1"', 'last-modified': LAST_MODIFIED }, 'if-none-match', 'W/"1"'],
      [{ 'last-modified': LAST_MODIFIED }, 'if-modified-since', LAST_MODIFIED],
    ])('by %j renews the entry on a 304', async (headers, name, value) => {
      const notModified = status(304, { 'x-new': 'yes', 'content-type': 'text/html' })
      const { client, server, events } = await expired({}, [post('old', headers), notModified])
      const response = await client.$send(blog.posts.get, { params: { id: 7 } })
      expect(response).toMatchObject({
        status: 200,
        cached: true,
        data: { title: 'old' },
        headers: { 'x-new': 'yes' },
      })
      expect(server.requests[1].headers[name]).toBe(value)
      vi.advanceTimersByTime(59_000)
      expect(await titleOf(client)).toBe('old')
      expect(events).toEqual(['miss', 'revalidated', 'hit'])
    })

    it('is not tried for what a write invalidated', async () => {
      const { client, server } = await expired({}, [post('old', { etag: '"1"' }), post('new')])
      await client.$invalidate('/posts/7')
      expect(await titleOf(client)).toBe('new')
      expect(server.requests[1].headers['if-none-match']).toBeUndefined()
    })

    it('ignores a 304 that a write has overtaken', async () => {
      const slow = held(status(304))
      const { client } = await expired({}, [post('old', { etag: '"1"' }), slow, post('new'), post('newer')])
      const reading = titleOf(client)
      await slow.arrived
      await client.$invalidate('/posts/7')
      slow.release()
      expect([await reading, await titleOf(client)]).toEqual(['new', 'newer'])
    })

    it('forgets the entry when the 304 says no-store', async () => {
      const answers = [
        post('old', { etag: '"1"' }),
        status(304, { 'cache-control': 'no-store' }),
        post('new'),
      ]
      const { client, server } = await expired({}, answers)
      expect([await titleOf(client), await titleOf(client)]).toEqual(['old', 'new'])
      expect(server.requests[2].headers['if-none-match']).toBeUndefined()
    })

    it('is left to the browser in a browser', async () => {
      vi.stubGlobal('XMLHttpRequest', {})
      onTestFinished(() => void vi.unstubAllGlobals())
      const { client, server } = await expired({}, [post('old', { etag: '"1"' }), post('new')])
      expect(await titleOf(client)).toBe('new')
      expect(server.requests[1].headers['if-none-match']).toBeUndefined()
    })
  })

  describe('staleWhileRevalidate', () => {
    const window = { staleWhileRevalidate: 30_000 }

    it('answers many readers at once, and refreshes once behind them', async () => {
      const slow = held(post('new'))
      const { client, server, events } = await expired(window, [post('old'), slow])
      expect(await Promise.all([1, 2, 3].map(() => titleOf(client)))).toEqual(['old', 'old', 'old'])
      expect(events).toEqual(['stale', 'stale', 'stale'])
      slow.release()
      await expect.poll(() => titleOf(client), { timeout: 10_000 }).toBe('new')
      expect(server.requests).toHaveLength(2)
    })

    it('ends with its window', async () => {
      const { client } = await expired(window, [post('old', { etag: '"1"' }), post('new')])
      vi.advanceTimersByTime(30_000)
      expect(await titleOf(client)).toBe('new')
    })

    it('serves neither the entry nor its refresh after a write', async () => {
      const slow = held(post('before the write'))
      const seen = gate()
      const middleware = [
        async (request, next) => {
          const response = await next(request)
          if (response.text().includes('before')) setImmediate(seen.open)
          return response
        },
      ]
      const { client } = await expired(window, [post('old'), slow, post('new')], { middleware })
      await titleOf(client)
      await slow.arrived
      await client.$invalidate('/posts/7')
      slow.release()
      await seen.opened
      expect(await titleOf(client)).toBe('new')
    })

    it.each([
      ['does not fit', post(''), SchemaError],
      ['is a failure by isFailure', post('bad', { 'x-failed': '1' }), Error],
      ['is a 500', status(500), ServerError],
    ])('keeps the old entry when the refresh %s', async (_name, answer, kind) => {
      const isFailure = ({ headers }) => ('x-failed' in headers ? true : undefined)
      const { client } = await expired(window, [post('old'), answer, held(post('new'))], { isFailure })
      const failed = nextEvent(client, 'refresh-failed')
      await titleOf(client)
      expect((await failed).error).toBeInstanceOf(kind)
      expect(await titleOf(client)).toBe('old')
    })

    it("reports a failed refresh with the app's own error", async () => {
      const own = new Error('the blog is down')
      const { client } = await expired(window, [post('old'), status(500)], { mapError: () => own })
      const failed = nextEvent(client, 'refresh-failed')
      await titleOf(client)
      expect((await failed).error).toBe(own)
    })

    it('drops the entry when the refresh finds it gone', async () => {
      const { client } = await expired(window, [post('old'), status(404), status(404)])
      const failed = nextEvent(client, 'refresh-failed')
      await titleOf(client)
      await failed
      await expect(titleOf(client)).rejects.toThrow(NotFoundError)
    })

    it('renews a refused token in the background', async () => {
      let token = 'first'
      const auth = bearer({ getToken: () => token, refreshToken: () => (token = 'second') })
      const answers = [post('old'), status(401), post('new'), post('new')]
      const { client, server } = await expired({ ...window, scope: () => 'ada' }, answers, { auth })
      await titleOf(client)
      await expect
        .poll(() => server.requests[2]?.headers.authorization, { timeout: 10_000 })
        .toBe('Bearer second')
    })

    it('ends its refresh on $close', async () => {
      const [arrived, aborted] = [gate(), gate()]
      const hang = (response) => {
        response.on('close', aborted.open)
        arrived.open()
      }
      const { client, events } = await expired(window, [post('old'), hang])
      await titleOf(client)
      await arrived.opened
      await client.$close()
      await aborted.opened
      expect(events).toEqual(['stale'])
    })
  })

  describe('staleIfError', () => {
    const window = { staleIfError: 30_000 }

    it.each([
      ['a 503', status(503)],
      ['a 429', status(429)],
      ['a spent quota', (response) => void response.writeHead(403, { 'retry-after': '600' }).end()],
      ['a broken connection', (response) => response.destroy()],
    ])('covers %s until its window ends', async (_name, failure) => {
      const { client, events } = await expired(window, [post('old', { etag: '"1"' }), failure, failure])
      expect(await titleOf(client)).toBe('old')
      expect(events).toEqual(['miss', 'stale'])
      vi.advanceTimersByTime(30_000)
      await expect(titleOf(client)).rejects.toThrow('posts.get')
    })

    it('does not cover a 404, nor bring the entry back after one', async () => {
      const { client } = await expired(window, [post('old'), status(404), status(503)])
      await expect(titleOf(client)).rejects.toThrow(NotFoundError)
      await expect(titleOf(client)).rejects.toThrow(ServerError)
    })

    it('does not serve what a write invalidated while the request was failing', async () => {
      const slow = held(status(503))
      const { client } = await expired(window, [post('old'), slow])
      const reading = titleOf(client)
      await slow.arrived
      await client.$invalidate('/posts/7')
      slow.release()
      await expect(reading).rejects.toThrow(ServerError)
    })
  })

  describe('one call', () => {
    const refresh = { cache: { refresh: true } }

    it('can bypass the cache, or refresh it', async () => {
      const { client } = await expired(
        {},
        ['a', 'b', 'c', 'd', 'e'].map((title) => post(title)),
      )
      const noStore = { headers: { 'Cache-Control': 'no-store' } }
      const titles = []
      for (const options of [{}, { cache: false }, {}, refresh, {}, noStore])
        titles.push(await titleOf(client, options))
      expect(titles).toEqual(['b', 'c', 'b', 'd', 'd', 'e'])
    })

    it('that refreshes joins no older request, and is not overwritten by it', async () => {
      const slow = held(post('older'))
      const { client } = await expired({}, [post('old'), slow, post('new')])
      const older = titleOf(client)
      await slow.arrived
      expect(await titleOf(client, refresh)).toBe('new')
      slow.release()
      expect([await older, await titleOf(client)]).toEqual(['older', 'new'])
    })

    it('that refreshes takes no stale answer', async () => {
      const { client } = await expired({ staleIfError: 9000, staleWhileRevalidate: 9000 }, [
        post('old'),
        status(503),
      ])
      await expect(titleOf(client, refresh)).rejects.toThrow(ServerError)
    })
  })
})
