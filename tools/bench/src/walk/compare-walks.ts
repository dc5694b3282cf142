import type { Table } from '../benchmark.ts'
import { startChild } from '../child.ts'
import type { WalkOrder, WalkResult } from './walker.ts'

const WALKS = [
  { name: 'Page numbers', style: 'page', concurrency: 1 },
  { name: 'Page numbers, 4 at once', style: 'page', concurrency: 4 },
  { name: 'Link header', style: 'link', concurrency: 1 },
] as const

const ALLOWED_GROWTH = 0.2

const megabytes = ({ heap }: WalkResult): string => `${(heap / 1e6).toFixed(1)} MB`

/** In a new process, so that no walk inherits another's heap. */
async function measure(order: WalkOrder): Promise<WalkResult> {
  const walker = startChild<WalkOrder, WalkResult>(new URL('walker.ts', import.meta.url))
  try {
    return await walker.ask(order)
  } finally {
    walker.stop()
  }
}

/** Fails where a walk's heap grows with its length. */
export async function compareWalks(): Promise<Table> {
  const server = startChild<'url', string>(new URL('server.ts', import.meta.url))
  const table = [['Walk', 'Heap, 100,000 items', 'Heap, 1,000,000 items', 'Growth', 'Time, 1,000,000']]
  try {
    const baseUrl = await server.ask('url')
    for (const { name, ...walk } of WALKS) {
      const short = await measure({ ...walk, baseUrl, total: 100_000 })
      const long = await measure({ ...walk, baseUrl, total: 1_000_000 })
      const growth = long.heap / short.heap - 1
      if (growth > ALLOWED_GROWTH)
        throw new Error(`${name}: the heap grew from ${megabytes(short)} to ${megabytes(long)}`)
      const percent = `${(growth * 100).toFixed(1)}%`
      table.push([name, megabytes(short), megabytes(long), percent, `${long.seconds.toFixed(1)} s`])
    }
    return table
  } finally {
    server.stop()
  }
}
