import { Keyv } from 'keyv'
import { Keyv as Keyv5 } from 'keyv5'
import { onTestFinished, vi } from 'vitest'
import { blog } from '../support/blog.ts'

export const STORES = [
  ['memory', () => undefined],
  ['Keyv 6', () => new Keyv()],
  ['Keyv 5', () => new Keyv5()],
] as const

export function fakeDate() {
  vi.useFakeTimers({ toFake: ['Date'] })
  onTestFinished(() => void vi.useRealTimers())
}

export function cacheEvents(client): string[] {
  const types: string[] = []
  client.$on('cache', ({ type }) => types.push(type))
  return types
}

/** Resolves at the next `cache` event of this type. */
export function nextEvent(client, wanted: string): Promise<any> {
  return new Promise((resolve) => client.$on('cache', (event) => event.type === wanted && resolve(event)))
}

export const titleOf = async (client, options = {}) => (await client.posts.get(7, options)).title
export const isCached = async (client, id = 7) =>
  (await client.$send(blog.posts.get, { params: { id } })).cached
