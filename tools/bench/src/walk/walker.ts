import { equal } from 'node:assert/strict'
import { createClient, defineApi, entity, paginate, resource } from '@restwright/core'
import * as z from 'zod'
import { answerParent } from '../child.ts'
import { liveHeap } from '../live-heap.ts'

export interface WalkOrder {
  readonly baseUrl: string
  readonly style: 'page' | 'link'
  readonly concurrency: number
  readonly total: number
}

export interface WalkResult {
  /** The most bytes that survived a full collection. */
  readonly heap: number
  readonly seconds: number
}

const SAMPLES = 20

answerParent(async ({ baseUrl, style, concurrency, total }: WalkOrder): Promise<WalkResult> => {
  const items = resource({
    path: '/lists/{total}/items',
    entity: entity({ name: 'Item', fields: { id: z.number(), title: z.string() } }),
    pagination: paginate[style]({ page: 'page', size: 'size', total: { header: 'x-total-count' } }),
  })
  await using client = createClient(defineApi({ name: 'lists', resources: { items } }), { baseUrl })
  const start = performance.now()
  let heap = 0
  let count = 0
  for await (const { id } of client.items.iterate({ params: { total }, pageSize: 100, concurrency })) {
    equal(id, ++count)
    if (count % (total / SAMPLES) === 0) heap = Math.max(heap, liveHeap())
  }
  equal(count, total)
  return { heap, seconds: (performance.now() - start) / 1000 }
})
