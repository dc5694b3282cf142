import { equal } from 'node:assert/strict'
import { bearer, createClient, type Transport } from '@restwright/core'
import { blog } from '../calls/blog.ts'
import { TTL } from '../calls/posts.ts'
import { IN_FLIGHT } from '../calls/run-turn.ts'
import { answerParent } from '../child.ts'
import { liveHeap } from '../live-heap.ts'
import { answer } from './answer.ts'

export interface HeapOrder {
  readonly baseUrl: string
  readonly cached: boolean
  /** The numbers of calls after which the heap is measured. */
  readonly marks: readonly number[]
}

/** One call in this many derives a client. The rest name their user to the token provider. */
const DERIVE_EVERY = 4

/** The run without a cache covers the sockets, which would double the time of the run with one. */
const inProcess: Transport = {
  send: async ({ url, headers }) => ({ status: 200, ...answer(url, headers.authorization) }),
}

answerParent(async ({ baseUrl, cached, marks }: HeapOrder): Promise<number[]> => {
  await using client = createClient(blog, {
    baseUrl,
    auth: bearer({ getToken: () => `user-${calls}`, refreshToken() {} }),
    ...(cached && { cache: { ttl: TTL }, transport: inProcess }),
  })
  let calls = 0

  async function callUntil(mark: number): Promise<void> {
    while (calls < mark) {
      const id = ++calls
      const caller = id % DERIVE_EVERY === 0 ? client.$with({ auth: bearer(`user-${id}`) }) : client
      const post = await caller.posts.get(id)
      equal(post.id, id)
      equal(post.authorId, id)
    }
  }

  const heaps: number[] = []
  for (const mark of marks) {
    await Promise.all(Array.from({ length: IN_FLIGHT }, () => callUntil(mark)))
    heaps.push(liveHeap())
  }
  return heaps
})
