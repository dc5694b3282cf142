import { type ChildProcess, fork } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { startRedis } from '@restwright/test-services/redis'
import { startRedisSentinel } from '@restwright/test-services/redis-sentinel'
import { startApi } from './api.ts'
import { FAULTS } from './faults.ts'
import { emptyClientLog, type Fault, type History, now } from './history.ts'
import { seeded } from './random.ts'
import type { Report, WorkerOptions } from './worker.ts'

export interface SoakOptions {
  readonly seed: number
  /** The least number of reads and writes. */
  readonly calls: number
  /** How many times each kind of fault occurs. */
  readonly rounds: number
  readonly invalidates: boolean
}

const PROCESSES = 3
/** For the processes to recover from a fault. */
const PATIENCE = 90_000

/** Runs three processes through faults that the seed orders, with calm stretches between them. */
export async function soak({ seed, calls, rounds, invalidates }: SoakOptions): Promise<History> {
  // The tokens have a store of their own that keeps its data, as the docs ask.
  const [redis, tokenStore, api] = await Promise.all([startRedisSentinel(), startRedis(), startApi(seed)])
  const log = emptyClientLog()
  const faults: Fault[] = []
  const latest: Report[] = []
  const workers: ChildProcess[] = []
  const made = (): number => log.reads.length + log.writes.length

  function startWorker(index: number): void {
    const sentinel = { name: redis.name, urls: redis.urls }
    const options: WorkerOptions = {
      index,
      seed,
      invalidates,
      sentinel,
      baseUrl: api.url,
      tokenStoreUrl: tokenStore.url,
    }
    const worker = fork(new URL('worker.ts', import.meta.url), [JSON.stringify(options)], { execArgv: [] })
    workers.push(worker)
    worker.on('message', (report: Report) => {
      latest[index] = report
      log.reads.push(...report.reads)
      log.writes.push(...report.writes)
      log.outages.push(...report.outages)
      log.failures.push(...report.failures)
    })
  }

  async function until(isReached: () => boolean, giveUpAt = Infinity): Promise<void> {
    while (!isReached()) {
      if (workers.some(({ connected }) => !connected)) throw new Error('A process has crashed')
      if (now() > giveUpAt) throw new Error(`A process did not recover within ${PATIENCE} ms`)
      await sleep(20)
    }
  }

  function untilWell(since = now()): Promise<void> {
    const isWell = ({ wellOn, at }: Report): boolean => at > since && wellOn === redis.primary.port
    return until(() => latest.filter(isWell).length === workers.length, since + PATIENCE)
  }

  try {
    // The first signs the users in.
    for (let index = 0; index < PROCESSES; index++) {
      startWorker(index)
      if (index === 0 || index === PROCESSES - 1) await untilWell()
    }
    const random = seeded(seed, 'faults')
    const plan = Array.from({ length: rounds }, () => FAULTS)
      .flat()
      .map((fault) => ({ ...fault, order: random(), duration: 700 + random() * 800 }))
      .toSorted((a, b) => a.order - b.order)
    const calm = (): Promise<void> => {
      // At least half a share, however many calls the last fault took up.
      const share = calls / (plan.length + 1)
      const goal = Math.max(share * (faults.length + 1), made() + share / 2)
      return until(() => made() >= goal)
    }
    for (const fault of plan) {
      await calm()
      const from = now()
      await fault.cause(redis, fault.duration)
      await untilWell()
      faults.push({ kind: fault.kind, changesPrimary: fault.changesPrimary, from, to: now() })
    }
    await calm()
    for (const worker of workers) worker.send('stop')
    await Promise.all(workers.map((worker) => once(worker, 'disconnect')))
    return { ...log, ...api.log, faults }
  } finally {
    for (const worker of workers) worker.kill('SIGKILL')
    api.stop()
    await Promise.all([redis.stop(), tokenStore.stop()])
  }
}
