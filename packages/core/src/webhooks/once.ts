import type { IncludingRunner } from '../client/relations/including-runner.ts'
import type { Runner } from '../model/runner.ts'
import { BoundedMap } from '../util/data/bounded-map.ts'

/** How long a crashed instance keeps the others from a delivery. */
const LEASE = 30_000
const MOST_REMEMBERED = 10_000

interface OwnRecord {
  readonly running: Set<string>
  readonly doneUntil: BoundedMap<number>
}

/** By a client's emitter, so that the record outlives a handler that is made for each request. */
const records = new WeakMap<object, OwnRecord>()

function recordOf({ events }: Runner): OwnRecord {
  if (!records.has(events))
    records.set(events, { running: new Set(), doneUntil: new BoundedMap(MOST_REMEMBERED) })
  return records.get(events)!
}

/**
 * Runs `work` unless it is done or running, here or on another instance. Work that throws is neither.
 * The record of this process is kept beside the coordinator's, which may be out of reach.
 */
export async function runOnce(
  runner: Runner,
  key: string,
  remember: number,
  work: () => Promise<void>,
): Promise<'done' | 'running'> {
  const { running, doneUntil } = recordOf(runner)
  if ((doneUntil.get(key) ?? 0) > Date.now()) return 'done'
  if (running.has(key)) return 'running'
  const peers = (runner as IncludingRunner).direct.peers
  running.add(key)
  try {
    const state = (await peers?.claim(key, { lease: LEASE, remember })) ?? 'claimed'
    if (state !== 'claimed') return state
    await work().catch(async (error: unknown) => {
      await peers?.giveUp(key)
      throw error
    })
    doneUntil.set(key, Date.now() + remember)
    await peers?.markDone(key)
    return 'done'
  } finally {
    running.delete(key)
  }
}
