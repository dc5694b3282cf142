import { Keyv } from 'keyv'
import { Keyv as Keyv5 } from 'keyv5'
import { describe, expect, it, vi } from 'vitest'
import { TimeoutError } from '../../src/index.ts'
import { apiPost, blog, clientOf } from '../support/blog.ts'
import { gate, serve } from '../support/server.ts'
import { cacheEvents, isCached, nextEvent, titleOf } from './support.ts'

describe.each([
  ['Keyv 6', Keyv],
  ['Keyv 5', Keyv5],
])('on %s', (_, Store) => {
  /** Two processes' worth of clients over one Map, with post 7 cached. */
  async function pair() {
    let title = 'old'
    const server = await serve(({ json }) => apiPost(7, (title = json?.title ?? title)))
    const entries = new Map()
    const store = new Store({ store: entries })
    const client = clientOf(blog, server.url, { cache: { store, storeTimeout: 300 } })
    const other = clientOf(blog, server.url, {
      cache: { store: new Store({ store: entries }), storeTimeout: 10_000 },
    })
    await titleOf(other)
    return {
      client,
      other,
      store,
      events: cacheEvents(client),
      write: (by = client) => by.posts.update(7, { title: 'new' }),
    }
  }

  /** Holds back the writes to keys of one kind. `land` carries them out. */
  function delayWrites(store, kind) {
    const set = store.set.bind(store)
    const release = gate()
    const pending = []
    const spy = vi.spyOn(store, 'set').mockImplementation((key, ...rest) => {
      if (!key.includes(kind)) return set(key, ...rest)
      pending.push(release.opened.then(() => set(key, ...rest)))
      return pending.at(-1)
    })
    return async function land() {
      spy.mockRestore()
      release.open()
      expect((await Promise.all(pending)).length).toBeGreaterThan(0)
    }
  }

  it('a get that never settles costs one deadline, is reported, and the API is asked', async () => {
    const { client, store, events } = await pair()
    const getMany = vi.spyOn(store, 'getMany').mockImplementation(() => new Promise(() => {}))
    const failed = nextEvent(client, 'error')
    for (let read = 0; read < 5; read++) expect(await isCached(client)).toBe(false)
    expect((await failed).error).toBeInstanceOf(TimeoutError)
    expect(events).toEqual(['error', ...Array(5).fill('bypass')])
    // A probe reads one key.
    expect(getMany.mock.calls.filter(([keys]) => keys.length > 1)).toHaveLength(1)
    getMany.mockRestore()
    await nextEvent(client, 'recovered')
    expect(await isCached(client)).toBe(true)
  })

  it('a write that fails only by an event is surfaced, and its entries are not served', async () => {
    const { client, other, store, events, write } = await pair()
    const error = new Error('read only')
    const set = vi.spyOn(store, 'set').mockImplementation(async () => {
      store.emit('error', error)
      return true
    })
    vi.spyOn(store, 'delete').mockResolvedValue(false)
    const failed = nextEvent(client, 'error')
    await write()
    expect((await failed).error).toBe(error)
    expect([await titleOf(client), await titleOf(other)]).toEqual(['new', 'old'])
    set.mockRestore()
    await nextEvent(client, 'recovered')
    expect([await titleOf(other), await titleOf(client)]).toEqual(['new', 'new'])
    expect(events).toEqual(['error', 'bypass', 'recovered', 'hit'])
  })

  it('an entry that lands after a later write is never served', async () => {
    const { client, other, store, write } = await pair()
    const land = delayWrites(store, ':entry:')
    await titleOf(client, { cache: { refresh: true } })
    await write(other)
    await land()
    expect(await titleOf(other)).toBe('new')
  })

  it("a reader's stamp that lands over an invalidation's revives nothing", async () => {
    const { client, other, store, write } = await pair()
    // A failure that the store hides, so that the stamps seem missing.
    const getMany = store.getMany.bind(store)
    vi.spyOn(store, 'getMany').mockImplementationOnce(async (keys) =>
      (await getMany(keys)).fill(undefined, 0, -1),
    )
    const land = delayWrites(store, ':stamp:')
    expect(await isCached(client)).toBe(false)
    await write(other)
    await land()
    expect([await titleOf(other), await titleOf(client)]).toEqual(['new', 'new'])
  })

  it('an invalidation that is kept during a delivery is delivered too', async () => {
    const { client, other, store, write } = await pair()
    const set = store.set.bind(store)
    const [delivering, release] = [gate(), gate()]
    const spy = vi.spyOn(store, 'set').mockRejectedValue(new Error('down'))
    await client.$invalidate('/stats')
    // After the probe, the root stamp is taken but its answer is slow.
    spy.mockImplementationOnce(set).mockImplementationOnce(async (...entry) => {
      await set(...entry)
      delivering.open()
      return release.opened
    })
    await delivering.opened
    await titleOf(other)
    await write()
    const recovered = nextEvent(client, 'recovered')
    spy.mockRestore()
    release.open()
    await recovered
    expect(await titleOf(other)).toBe('new')
  })

  it('$close makes a last try at what is kept', async () => {
    const { client, other, store, write } = await pair()
    const set = vi.spyOn(store, 'set').mockResolvedValue(false)
    await write()
    set.mockRestore()
    await client.$close()
    expect(await titleOf(other)).toBe('new')
  })
})
