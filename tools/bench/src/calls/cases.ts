import type { Report, Settings } from '../benchmark.ts'
import { medianCpu, tabulate, takeTurns } from './take-turns.ts'
import type { WorkloadName } from './workloads.ts'

const PEERS = ['ky', 'got', 'axios', 'ofetch', 'openapi-fetch']

/** Restwright may cost `atMost` times as much as the cheapest client of `against`. */
interface Goal {
  readonly against: readonly string[]
  readonly atMost: number
}

async function compare(
  workload: WorkloadName,
  clients: readonly string[],
  goals: readonly Goal[],
  settings: Settings,
): Promise<Report> {
  const results = await takeTurns(workload, clients, settings)
  const ours = results.find(({ name }) => name.startsWith('restwright'))!
  const cheapestFirst = results.toSorted((a, b) => medianCpu(a) - medianCpu(b))
  const targets = goals.map(({ against, atMost }) => {
    const best = cheapestFirst.find(({ name }) => against.includes(name))!
    const name = `× ${best.name}${against.length > 1 ? ', the best peer' : ''}`
    return { name, value: medianCpu(ours) / medianCpu(best), atMost }
  })
  return { table: tabulate(results), targets }
}

export function compareEntity(settings: Settings): Promise<Report> {
  const goals = [
    { against: ['undici'], atMost: 1 },
    { against: PEERS, atMost: 0.4 },
  ]
  return compare('entity', ['undici', 'restwright', 'fetch', ...PEERS], goals, settings)
}

export function compareList(settings: Settings): Promise<Report> {
  return compare('list', ['undici', 'restwright', 'fetch'], [{ against: ['undici'], atMost: 1.1 }], settings)
}

export function compareHit(settings: Settings): Promise<Report> {
  const peer = 'axios-cache-interceptor'
  return compare('hit', [peer, 'restwright-cached'], [{ against: [peer], atMost: 0.2 }], settings)
}
