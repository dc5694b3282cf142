import { deepStrictEqual } from 'node:assert'
import type { PostsClient, Workload } from './workloads.ts'

export const IN_FLIGHT = 32

export interface Turn {
  readonly calls: number
  /** User and system time of every thread, in microseconds. */
  readonly cpu: number
  /** In milliseconds. */
  readonly elapsed: number
}

export async function runTurn(client: PostsClient, workload: Workload, duration: number): Promise<Turn> {
  let calls = 0
  const cpuBefore = process.cpuUsage()
  const start = performance.now()

  async function callUntilTimeIsUp(): Promise<{ index: number; result: unknown }> {
    for (;;) {
      const index = calls++
      const result = await workload.call(client, index)
      if (performance.now() - start >= duration) return { index, result }
    }
  }

  const lastCalls = await Promise.all(Array.from({ length: IN_FLIGHT }, callUntilTimeIsUp))
  const elapsed = performance.now() - start
  const { user, system } = process.cpuUsage(cpuBefore)
  // Off the clock: a deep comparison can cost more than the call.
  for (const { index, result } of lastCalls) deepStrictEqual(result, workload.expected(index))
  return { calls, cpu: user + system, elapsed }
}
