import { randomUUID } from 'node:crypto'
import { ThrottleError } from '../errors/errors.ts'
import type { Delay, Lease, Ledger, Limit, OwnLedger, Quota, Refusal } from '../plugins/ledger.ts'
import { ignore, type MaybePromise } from '../util/async/maybe-promise.ts'
import { BoundedMap } from '../util/data/bounded-map.ts'
import { LEDGER } from './ledger-script.ts'
import type { Link } from './link.ts'
import type { Settings } from './options.ts'
import { keepRenewing } from './renewal.ts'
import { type Command, hashOf, keyOf, withoutGroup } from './script.ts'

type Action = 'take' | 'renew' | 'arrive' | 'release' | 'pause'
type Answer = [] | [index: number, wait: number, pause: number, recheck: number]

/** A waiter whose limit is forgotten is not woken, and asks again by itself. */
const REMEMBERED_LIMITS = 10_000

export const releaseChannel = (prefix: string): string => `${prefix}:v1:released`

/** Keeps the counts in Redis. This process's share is also in its own ledger, which an outage falls back on. */
export class SharedLedger implements Ledger {
  readonly #link: Link
  readonly #settings: Settings
  readonly #scope: readonly unknown[]
  /** A request takes any of a client's limits together. */
  readonly #group: string
  readonly #own: OwnLedger
  readonly #process = randomUUID()
  readonly #asked = new BoundedMap<Limit>(REMEMBERED_LIMITS)

  constructor(link: Link, settings: Settings, scope: readonly unknown[], own: OwnLedger) {
    this.#link = link
    this.#settings = settings
    this.#scope = scope
    this.#group = hashOf(scope)
    this.#own = own
  }

  /** The limit that a message on the release channel names, if this process has asked for it. */
  released(key: string): Limit | undefined {
    return this.#asked.get(withoutGroup(key))
  }

  take(limits: readonly Limit[]): MaybePromise<Lease | Refusal> {
    // Redis may not know what was spent in an outage. For concurrency it is asked anyway, to hold a place in line.
    const refusal = this.#own.refusal(limits)
    return refusal?.wait === undefined ? this.#ask(limits) : refusal
  }

  pause(limits: readonly Limit[], duration: number): void {
    this.#own.pause(limits, duration)
    const trialArgs = this.#command('pause', limits, '', 1).args
    this.#link.run({ ...this.#command('pause', limits, '', duration), trialArgs }).catch(ignore)
  }

  forecast(limit: Limit, ahead: number): Delay {
    return this.#own.forecast(limit, ahead)
  }

  async #ask(limits: readonly Limit[]): Promise<Lease | Refusal> {
    const id = randomUUID()
    for (const limit of limits.filter(isConcurrency)) this.#asked.set(`${this.#keyOf(limit)}:slots`, limit)
    const wasDown = this.#link.outage !== undefined
    let answer: Answer
    try {
      answer = (await this.#link.run(this.#command('take', limits, id))) as Answer
    } catch (cause) {
      // Redis may have granted it, and only the answer was lost.
      if (!wasDown) void this.#link.runEventually(this.#command('release', limits, id))
      return this.#fallBack(limits, cause)
    }
    if (answer.length === 0) return this.#lease(limits, id, this.#own.spend(limits))
    const [index, wait, pause, recheck] = answer
    if (pause > 0) this.#own.pause([limits[index]!], pause)
    return { index, wait: wait < 0 ? undefined : wait, pause, recheck }
  }

  #fallBack(limits: readonly Limit[], cause: unknown): Lease | Refusal {
    if (this.#settings.throttleFallback === 'refuse') {
      throw new ThrottleError(`${(cause as Error).message}, and "throttleFallback" is "refuse"`, { cause })
    }
    const answer = this.#own.take(limits)
    return 'release' in answer ? this.#lease(limits, randomUUID(), answer) : answer
  }

  #lease(limits: readonly Limit[], id: string, own: Lease): Lease {
    const link = this.#link
    const held = limits.filter(isConcurrency)
    const rates = limits.filter((limit) => !isConcurrency(limit))
    const stopRenewing =
      held.length > 0 ? keepRenewing(link, this.#command('renew', held, id), this.#settings.lease) : ignore
    const giveBack = (slots: readonly Limit[]): void => {
      stopRenewing()
      if (slots.length > 0) void link.runEventually(this.#command('release', slots, id))
    }
    return {
      arrived: () => {
        own.arrived()
        if (rates.length > 0) link.run(this.#command('arrive', rates, id)).catch(ignore)
      },
      release() {
        own.release()
        giveBack(held)
      },
      refund() {
        own.refund()
        giveBack(limits)
      },
    }
  }

  #command(action: Action, limits: readonly Limit[], id: string, duration = this.#settings.lease): Command {
    const keys = limits
      .map((limit) => this.#keyOf(limit))
      .flatMap((key) => [`${key}:slots`, `${key}:state`, `${key}:pause`])
    const quotas = limits.flatMap(({ quota }) => [quota.kind, quota.limit, ...timesOf(quota)])
    const channel = releaseChannel(this.#settings.prefix)
    const args = [action, id, this.#process, duration, channel, ...quotas]
    return { script: LEDGER, keys, args, group: this.#group }
  }

  #keyOf({ id }: Limit): string {
    return keyOf(this.#settings.prefix, 'throttle', [...this.#scope, id])
  }
}

function isConcurrency({ quota }: Limit): boolean {
  return quota.kind === 'concurrency'
}

function timesOf(quota: Quota): [period: number, maxTransit: number] {
  if (quota.kind === 'concurrency') return [0, 0]
  return [quota.kind === 'window' ? quota.window : 1000 / quota.perSecond, quota.maxTransit]
}
