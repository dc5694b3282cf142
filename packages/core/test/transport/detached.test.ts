import { AsyncLocalStorage } from 'node:async_hooks'
import { expect, it, vi } from 'vitest'

const user = new AsyncLocalStorage<string>()

function load() {
  vi.resetModules()
  return import('../../src/util/async/detached.ts')
}

it('carries no request, though it was first imported inside one', async () => {
  const { detached } = await user.run('ann', load)
  const later = () => new Promise((resolve) => setTimeout(() => resolve(user.getStore())))
  expect(await user.run('bob', () => detached(later))).toBeUndefined()
})

it('does not hand on a store that earlier work entered', async () => {
  const { detached } = await load()
  detached(() => user.enterWith('ann'))
  expect(detached(() => user.getStore())).toBeUndefined()
})
