import type { Settings, Table } from '../benchmark.ts'
import { startChild } from '../child.ts'
import { median } from '../report.ts'
import type { Turn } from './run-turn.ts'
import type { ServerStatus } from './server.ts'
import { type WorkloadName, workloads } from './workloads.ts'

/** The compiler takes some tens of thousands of calls to settle, and its threads count as CPU. */
const WARM_UP_ROUNDS = 6

export interface Result {
  readonly name: string
  readonly turns: Turn[]
}

/** `clients` are files in clients/. */
export async function takeTurns(
  workload: WorkloadName,
  clients: readonly string[],
  settings: Settings,
): Promise<Result[]> {
  const server = startChild<'status', ServerStatus>(new URL('server.ts', import.meta.url))
  const { url } = await server.ask('status')
  const contenders = clients.map((name) => ({
    name,
    turns: [] as Turn[],
    worker: startChild<{ duration: number }, Turn>(new URL('worker.ts', import.meta.url), [
      name,
      workload,
      url,
    ]),
  }))
  try {
    const { fill } = workloads[workload]
    let requests = 0
    for (let round = 0; round < WARM_UP_ROUNDS + settings.rounds; round++) {
      // Each round starts with another client, so that none always goes first.
      const first = round % contenders.length
      for (const { name, turns, worker } of [...contenders.slice(first), ...contenders.slice(0, first)]) {
        const turn = await worker.ask({ duration: settings.duration })
        if (fill === undefined) requests += turn.calls
        else if (round === 0) requests += fill
        const { served } = await server.ask('status')
        if (served !== requests)
          throw new Error(`${name}: ${requests} requests were due, but the server answered ${served}`)
        if (round >= WARM_UP_ROUNDS) turns.push(turn)
      }
    }
    return contenders
  } finally {
    for (const { worker } of contenders) worker.stop()
    server.stop()
  }
}

const cpuPerCall = ({ turns }: Result): number[] => turns.map((turn) => turn.cpu / turn.calls)

export const medianCpu = (result: Result): number => median(cpuPerCall(result))

/** The first result is the one that the others are compared with. */
export function tabulate(results: readonly Result[]): Table {
  const baseline = results[0]!
  return [
    ['Client', 'CPU µs/request', 'Range', `× ${baseline.name}`, 'Requests/s'],
    ...results.map((result) => {
      const cpu = cpuPerCall(result)
      return [
        result.name,
        median(cpu).toFixed(1),
        `${Math.min(...cpu).toFixed(1)}–${Math.max(...cpu).toFixed(1)}`,
        (median(cpu) / medianCpu(baseline)).toFixed(2),
        median(result.turns.map((turn) => (turn.calls / turn.elapsed) * 1000)).toFixed(0),
      ]
    }),
  ]
}
