import type { Report, Target } from '../benchmark.ts'
import { askOnce, startChild } from '../child.ts'
import { megabytes } from '../report.ts'
import type { WalkOrder, WalkResult } from './walker.ts'

const WALKS = [
  { name: 'Page numbers', style: 'page', concurrency: 1 },
  { name: 'Page numbers, 4 at once', style: 'page', concurrency: 4 },
  { name: 'Link header', style: 'link', concurrency: 1 },
] as const

const measure = (order: WalkOrder): Promise<WalkResult> =>
  askOnce(new URL('walker.ts', import.meta.url), order)

export async function compareWalks(): Promise<Report> {
  const server = startChild<'url', string>(new URL('server.ts', import.meta.url))
  const table = [['Walk', 'Heap, 100,000 items', 'Heap, 1,000,000 items', 'Time, 1,000,000']]
  const targets: Target[] = []
  try {
    const baseUrl = await server.ask('url')
    for (const { name, ...walk } of WALKS) {
      const short = await measure({ ...walk, baseUrl, total: 100_000 })
      const long = await measure({ ...walk, baseUrl, total: 1_000_000 })
      table.push([name, megabytes(short.heap), megabytes(long.heap), `${long.seconds.toFixed(1)} s`])
      targets.push({ name: `${name}, × the shorter walk`, value: long.heap / short.heap, atMost: 1.2 })
    }
    return { table, targets }
  } finally {
    server.stop()
  }
}
