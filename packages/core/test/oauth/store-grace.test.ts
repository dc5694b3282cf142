import { Keyv } from 'keyv'
import { expect, it, onTestFinished, vi } from 'vitest'
import { failureOf } from '../support/server.ts'
import { pass, scripted } from './support.ts'

async function signedIn(options = { storeGrace: 30_000 }) {
  const [map, onError] = [new Map(), vi.fn()]
  const store = new Keyv({ store: map })
  const flow = await scripted({ store, onError, ...options })
  await flow.token()
  function breakStore() {
    const spies = ['get', 'set', 'delete'].map((name) =>
      vi.spyOn(store, name).mockRejectedValue(new Error('down')),
    )
    return () => spies.forEach((spy) => spy.mockRestore())
  }
  return {
    ...flow,
    map,
    store,
    onError,
    breakStore,
    failure: async () => (await failureOf(flow.token())).message,
  }
}

it('fails at once by default', async () => {
  const { breakStore, failure } = await signedIn({})
  breakStore()
  expect(await failure()).toContain('the token store failed')
})

it('goes on with the known token until the grace ends, and tells of the outage once', async () => {
  const { breakStore, token, failure, onError } = await signedIn()
  const mend = breakStore()
  expect([await token(), await token()]).toEqual(['access-1', 'access-1'])
  const now = performance.now.bind(performance)
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now() + 30_000)
  onTestFinished(() => clock.mockRestore())
  expect(await failure()).toContain('the token store failed')
  expect(onError).toHaveBeenCalledOnce()
  mend()
  expect(await token()).toBe('access-1')
})

it('waits for a store that hangs only once', async () => {
  const { store, token } = await signedIn({ storeGrace: 600_000, storeTimeout: 1000 })
  const get = vi.spyOn(store, 'get').mockImplementation(() => new Promise(() => {}))
  await token()
  expect(new Set(await Promise.all(Array.from({ length: 20 }, token)))).toEqual(new Set(['access-1']))
  expect(get.mock.calls.length).toBeLessThan(5)
})

it("uses no expired token, spends no refresh token, and lends no one another's", async () => {
  const { breakStore, failure, spent, client } = await signedIn()
  breakStore()
  expect((await failureOf(client.me({ context: { user: 'bob' } }))).name).toBe('OAuthError')
  pass(600_000)
  expect(await failure()).toContain('the token store failed')
  expect(spent()).toEqual([])
})

it('forgets the token at a sign-out, even one that the store did not take', async () => {
  const { breakStore, failure, oauth } = await signedIn()
  breakStore()
  await failureOf(oauth.signOut())
  expect(await failure()).toContain('the token store failed')
})

it('forgets the token once it has seen a sign-out elsewhere', async () => {
  const { breakStore, failure, map } = await signedIn()
  map.clear()
  expect(await failure()).toContain('no tokens')
  breakStore()
  expect(await failure()).toContain('the token store failed')
})
