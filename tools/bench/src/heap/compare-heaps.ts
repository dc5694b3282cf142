import type { Report, Target } from '../benchmark.ts'
import { askOnce, startChild } from '../child.ts'
import { megabytes } from '../report.ts'
import type { HeapOrder } from './caller.ts'

/** `marks` are the two numbers of calls after which one client's heap is measured. */
export async function compareHeaps(marks: readonly [number, number]): Promise<Report> {
  const server = startChild<'url', string>(new URL('server.ts', import.meta.url))
  const table = [['Client', ...marks.map((calls) => `After ${calls.toLocaleString('en')} calls`)]]
  const targets: Target[] = []
  try {
    const baseUrl = await server.ask('url')
    for (const cached of [false, true]) {
      const name = cached ? 'Memory cache' : 'No cache'
      const order = { baseUrl, cached, marks }
      const heaps = await askOnce<HeapOrder, [number, number]>(new URL('caller.ts', import.meta.url), order)
      table.push([name, ...heaps.map(megabytes)])
      targets.push({ name: `${name}, × the earlier heap`, value: heaps[1] / heaps[0], atMost: 1.1 })
    }
    return { table, targets }
  } finally {
    server.stop()
  }
}
