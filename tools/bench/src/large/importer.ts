import { answerParent } from '../child.ts'
import { liveHeap } from '../live-heap.ts'

export interface Cost {
  readonly milliseconds: number
  readonly bytes: number
}

answerParent(async ({ file }: { file: string }): Promise<Cost> => {
  // The libraries cost the same for any definition.
  await Promise.all([import('@restwright/core'), import('zod')])
  const before = liveHeap()
  const start = performance.now()
  await import(file)
  const milliseconds = performance.now() - start
  return { milliseconds, bytes: liveHeap() - before }
})
