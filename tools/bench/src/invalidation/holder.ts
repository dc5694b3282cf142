import { equal } from 'node:assert/strict'
import KeyvRedis from '@keyv/redis'
import { createClient } from '@restwright/core'
import { Keyv } from 'keyv'
import { blog } from '../calls/blog.ts'
import { POSTS, TTL } from '../calls/posts.ts'
import { answerParent } from '../child.ts'

export type Step = 'fill' | 'turn' | 'check'

/** In microseconds. */
export interface Sample {
  readonly alone: number
  /** Work that an invalidation puts off would show in the read that follows it. */
  readonly withRead: number
}

const BATCH = 100
const INVALIDATIONS_A_TURN = 1000

const entries = Number(process.argv[2])
const redisUrl = process.argv[3]
const body = Buffer.from(JSON.stringify(POSTS[0]))
let fetched = 0

const client = createClient(blog, {
  baseUrl: 'http://127.0.0.1',
  transport: {
    async send() {
      fetched++
      return { status: 200, headers: { 'content-type': 'application/json' }, body }
    },
  },
  // Room for every entry, and time for Redis to take a batch on a busy machine.
  cache: redisUrl
    ? { ttl: TTL, store: new Keyv(new KeyvRedis(redisUrl)), storeTimeout: 10_000 }
    : { ttl: TTL, maxSize: 2 ** 30 },
})

/** Reads the first `count` posts, and tells how many of them the cache lacked. */
async function misses(count: number): Promise<number> {
  const before = fetched
  for (let start = 0; start < count; start += BATCH) {
    const ids = Array.from({ length: Math.min(BATCH, count - start) }, (_, index) => start + index + 1)
    await Promise.all(ids.map((id) => client.posts.get(id)))
  }
  return fetched - before
}

const steps: Record<Step, () => Promise<Sample[]>> = {
  async fill() {
    equal(await misses(entries), entries)
    equal(await misses(entries), 0, 'every entry must be a hit before the first invalidation')
    return []
  },
  async turn() {
    const samples: Sample[] = []
    while (samples.length < INVALIDATIONS_A_TURN) {
      const start = performance.now()
      await client.$invalidate('/posts')
      const alone = (performance.now() - start) * 1000
      // Also gives the next invalidation something live to drop.
      equal(await misses(1), 1)
      samples.push({ alone, withRead: (performance.now() - start) * 1000 })
    }
    return samples
  },
  async check() {
    const before = fetched
    await client.posts.get(entries)
    equal(fetched, before + 1, 'the last entry must have been dropped too')
    return []
  },
}

answerParent((step: Step) => steps[step]())
