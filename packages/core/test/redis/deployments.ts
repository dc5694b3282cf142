import KeyvRedis from '@keyv/redis'
import { Keyv } from 'keyv'
import { expect, onTestFinished } from 'vitest'
import { createClient, slidingWindow } from '../../src/index.ts'
import { failureOf, serve } from '../support/server.ts'
import { api, eventually, instance } from './instances.ts'

export async function owned(starting) {
  const server = await starting
  onTestFinished(() => server.stop())
  return server
}

/** An API whose one document counts the writes to it. */
export function versioned() {
  let version = 0
  return serve(({ method }) => ({ version: method === 'GET' ? version : ++version }))
}

/** A client with a coordinator at `place`. */
export async function member(place, baseUrl, options = {}) {
  const joined = await instance(undefined, baseUrl, options, place)
  return { ...joined, types: () => joined.states.map(({ type }) => type) }
}

/** A client with a Keyv of its own on Redis, and no coordinator that could tell it anything. */
export async function cacher(connect, baseUrl) {
  const adapter = new KeyvRedis(connect)
  const store = new Keyv(adapter)
  await store.get('connected')
  onTestFinished(() => adapter.disconnect(true))
  const client = createClient(api, { baseUrl, cache: { store, ttl: 600_000, storeTimeout: 5000 } })
  onTestFinished(() => client.$close())
  const outages = []
  client.$on('cache', (event) => /error|recovered/.test(event.type) && outages.push(event))
  return {
    client,
    store,
    outages,
    read: () => client.$raw({ path: '/a' }),
    write: () => client.$raw({ method: 'POST', path: '/a' }),
    recovered: () => eventually(() => expect(outages.at(-1)?.type).toBe('recovered')),
  }
}

export const limited = (limit) => ({
  throttle: [
    slidingWindow({ limit, window: 600_000, maxWait: 0, name: 'narrow' }),
    slidingWindow({ limit: 1000, window: 600_000, name: 'wide' }),
  ],
})

export const isThrottled = async ({ client }) => (await failureOf(client.a())).name === 'ThrottleError'

export async function expectToHear(listener, sender, path) {
  await sender.client.$invalidate(path)
  await eventually(() => expect(listener.paths()).toContain(path))
}

export const reconnected = (...members) =>
  eventually(() => members.forEach(({ types }) => expect(types().slice(-2)).toEqual(['error', 'connected'])))
