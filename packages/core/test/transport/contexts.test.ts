import { AsyncLocalStorage, createHook } from 'node:async_hooks'
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { Keyv } from 'keyv'
import { expect, it, onTestFinished, vi } from 'vitest'
import { concurrency, slidingWindow } from '../../src/index.ts'
import { pass, scripted } from '../oauth/support.ts'
import { clientOf, connect } from '../support/blog.ts'
import { bare } from './support.ts'

const user = new AsyncLocalStorage<string>()

/** In whose context undici reports each event of a kind. */
function usersAt(channel: string) {
  const seen: unknown[] = []
  const listener = () => void seen.push(user.getStore())
  subscribe(channel, listener)
  onTestFinished(() => void unsubscribe(channel, listener))
  return seen
}

it("dispatches a request as its caller, on a connection that is no one's", async () => {
  const { client } = await connect(bare, () => ({}))
  const [created, answered] = [usersAt('undici:request:create'), usersAt('undici:request:headers')]
  for (const name of ['ann', 'bob']) await user.run(name, () => client.$raw({ path: '/' }))
  expect(created).toEqual(['ann', 'bob'])
  expect(answered).toEqual([undefined, undefined])
})

it('reads an upload and reports its progress as its caller', async () => {
  const { client } = await connect(bare, () => ({}))
  const seen = new Set()
  const note = () => void seen.add(user.getStore())
  async function* body() {
    note()
    yield 'data'
    note()
  }
  await user.run('ann', () => client.$raw({ method: 'POST', path: '/', body, onUploadProgress: note }))
  expect([...seen]).toEqual(['ann'])
})

it("lets each throttled call go on as its caller, woken by timers that are no one's", async () => {
  const [senders, timers] = [[] as unknown[], new Set()]
  const send = async () => (senders.push(user.getStore()), { status: 200 })
  const throttle = [concurrency(1, { maxWait: 60_000 }), slidingWindow({ limit: 1, window: 20 })]
  const client = clientOf(bare, 'http://a.test', { transport: { send }, throttle, timeout: false })
  const hook = createHook({
    init: (_, type) => type === 'Timeout' && timers.add(user.getStore()),
  }).enable()
  onTestFinished(() => void hook.disable())
  const names = ['ann', 'bob', 'cy']
  await Promise.all(names.map((name) => user.run(name, () => client.$raw({ path: '/' }))))
  expect(senders).toEqual(names)
  expect([...timers]).toEqual([undefined])
})

it('renews a token as no one, and lets each waiting call go on as its caller', async () => {
  const store = new Keyv()
  const { token } = await scripted({ store })
  const writers: unknown[] = []
  const set = store.set.bind(store)
  vi.spyOn(store, 'set').mockImplementation((...args) => (writers.push(user.getStore()), set(...args)))
  const created = usersAt('undici:request:create')
  pass(700_000)
  await Promise.all(['ann', 'bob'].map((name) => user.run(name, token)))
  expect(created[0]).toBeUndefined()
  expect(new Set(created.slice(1))).toEqual(new Set(['ann', 'bob']))
  expect(writers).toEqual([undefined])
})
