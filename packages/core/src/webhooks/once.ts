import type { DirectRunner } from '../pipeline/direct-runner.ts'
import { BoundedMap } from '../util/data/bounded-map.ts'
import { parseReply, type Reply, serializeReply } from './reply.ts'

/** How long a crashed instance keeps the others from a delivery. */
const LEASE = 30_000
const MOST_REMEMBERED = 10_000
const REMEMBERED_REPLY_CHARACTERS = 16 * 2 ** 20

export interface RunTerms {
  /** After this time the work counts as hung, and a repeat may run it again. */
  readonly expiresAt: number
  readonly remember: number
  /** Called, perhaps several times, when the work is no longer protected from a second run. */
  readonly onLost: () => void
}

export interface RunResult {
  readonly state: 'ran' | 'done' | 'running'
  /** What the work returned, now or when it was done. */
  readonly reply?: Reply | undefined
}

interface OwnRecord {
  readonly running: Map<string, RunTerms>
  readonly doneUntil: BoundedMap<number>
  readonly replies: BoundedMap<string>
}

/** By a client's emitter, so that the record outlives a handler that is made for each request. */
const records = new WeakMap<object, OwnRecord>()

function recordOf({ events }: DirectRunner): OwnRecord {
  const record = records.get(events) ?? {
    running: new Map(),
    doneUntil: new BoundedMap(MOST_REMEMBERED),
    replies: new BoundedMap(REMEMBERED_REPLY_CHARACTERS),
  }
  records.set(events, record)
  return record
}

/** By the clock, since a runtime that was stopped fires no timer and runs no `finally`. */
function expireRuns({ running }: OwnRecord): void {
  for (const [key, terms] of running) {
    if (Date.now() < terms.expiresAt) continue
    running.delete(key)
    terms.onLost()
  }
}

/**
 * Runs `work` unless it is done or running, here or on another instance. Work that throws, or whose reply is not a
 * success, is neither. The record of this process is kept beside the coordinator's, which may be out of reach.
 */
export async function runOnce(
  runner: DirectRunner,
  key: string,
  terms: RunTerms,
  work: () => Promise<Reply | undefined>,
): Promise<RunResult> {
  const record = recordOf(runner)
  const { running, doneUntil, replies } = record
  const { peers } = runner
  const { remember } = terms
  const repeat = async (own?: string): Promise<RunResult> => ({
    state: 'done',
    reply: parseReply(own ?? (await peers?.resultOf(key))),
  })
  expireRuns(record)
  if ((doneUntil.get(key) ?? 0) > Date.now()) return repeat(replies.get(key))
  if (running.has(key)) return { state: 'running' }
  running.set(key, terms)
  // Once this run has expired, the claim may be a later run's.
  const isCurrent = (): boolean => running.get(key) === terms
  try {
    const state = (await peers?.claim(key, { ...terms, lease: LEASE })) ?? 'claimed'
    if (state !== 'claimed') return state === 'done' ? await repeat() : { state }
    const reply = await work().catch(async (error: unknown) => {
      if (isCurrent()) await peers?.giveUp(key)
      throw error
    })
    if (reply && reply.status >= 300) {
      if (isCurrent()) await peers?.giveUp(key)
      return { state: 'ran', reply }
    }
    const result = reply && serializeReply(reply)
    doneUntil.set(key, Date.now() + remember)
    if (result) replies.set(key, result, key.length + result.length)
    else replies.delete(key)
    await peers?.markDone(key, { remember, result })
    return { state: 'ran', reply }
  } finally {
    if (isCurrent()) running.delete(key)
  }
}
