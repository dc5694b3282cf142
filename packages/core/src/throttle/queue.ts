import { detached } from '#platform'
import type { Lease, Ledger, Limit, Refusal } from '../plugins/ledger.ts'
import { type Cancellation, LONGEST_TIMER } from '../util/async/cancellation.ts'
import { isPromise } from '../util/async/maybe-promise.ts'
import { Lines, type Standing } from './lines.ts'
import { type NamedLimit, noSlot, type Patience, refusalOf } from './patience.ts'

type Timer = ReturnType<typeof setTimeout>
type Slot = Omit<Lease, 'refund'>

interface Waiter extends Standing {
  readonly limits: readonly NamedLimit[]
  /** The same for all that need the same limits. */
  readonly group: string
  readonly patience: Patience
  readonly resolve: (slot: Slot) => void
  readonly reject: (error: unknown) => void
  /** `stale` is asking too, but room may have been made since the question left. */
  state: 'waiting' | 'asking' | 'stale' | 'gone'
  retryTimer?: Timer
  expiryTimer?: Timer
  unsubscribe?: (() => void) | undefined
}

/** How often an overdue waiter looks whether the ledger has answered. */
const LEDGER_GRACE = 10

function startTimer(work: () => void, delay: number): Timer {
  return detached(() => setTimeout(work, delay))
}

/**
 * Decides whose turn it is, first come first served. The ledger decides whether there is room. One call's turn moves
 * others, so the work is detached; each call goes on in its own context, from the promise that it awaits.
 */
export class Queue {
  readonly #ledger: Ledger
  readonly #lines = new Lines<Waiter>()
  readonly #groupSizes = new Map<string, number>()
  readonly #woken = new Set<Waiter>()
  #running = false
  #tickets = 0

  constructor(ledger: Ledger) {
    this.#ledger = ledger
  }

  /** Resolves once a slot of each limit is taken, all at the same moment. */
  acquire(limits: readonly NamedLimit[], patience: Patience, cancellation?: Cancellation): Promise<Slot> {
    return new Promise((resolve, reject) => {
      if (cancellation?.cancelled) throw cancellation.reason
      const group = JSON.stringify(limits.map(({ id }) => id))
      const alike = this.#groupSizes.get(group) ?? 0
      for (const limit of limits) {
        const delay = this.#ledger.forecast(limit, Math.max(alike, this.#lines.length(limit)))
        const error = refusalOf(limit, delay, patience)
        if (error) throw error
      }
      this.#groupSizes.set(group, alike + 1)
      const ticket = this.#tickets++
      const waiter: Waiter = { ticket, limits, group, patience, resolve, reject, depth: 0, state: 'waiting' }
      this.#wake([waiter])
      if (waiter.state === 'gone') return
      waiter.unsubscribe = cancellation?.onCancel((reason) => this.#fail(waiter, reason))
      const maxWait = patience.until - performance.now()
      if (maxWait <= LONGEST_TIMER) this.#expireIn(waiter, Math.max(0, Math.ceil(maxWait)))
    })
  }

  /** Has the first in line ask again, since room was made elsewhere. */
  recheck(limit: Limit): void {
    this.#wake([this.#lines.front(limit)])
  }

  /** A loop and not recursion, since one release can move thousands. */
  #wake(waiters: readonly (Waiter | undefined)[]): void {
    for (const waiter of waiters) if (waiter) this.#woken.add(waiter)
    if (!this.#running && this.#woken.size > 0) detached(() => this.#advanceWoken())
  }

  #advanceWoken(): void {
    this.#running = true
    for (const waiter of this.#woken) {
      this.#woken.delete(waiter)
      if (waiter.state === 'waiting') this.#advance(waiter)
      else if (waiter.state === 'asking') waiter.state = 'stale'
    }
    this.#running = false
  }

  #advance(waiter: Waiter): void {
    clearTimeout(waiter.retryTimer)
    const blockedAt = this.#lines.join(waiter)
    if (blockedAt !== -1) return this.#wake(this.#lines.leave(waiter, blockedAt + 1))
    waiter.state = 'asking'
    try {
      const answer = this.#ledger.take(waiter.limits)
      if (!isPromise(answer)) return this.#settle(waiter, answer)
      answer.then((late) => this.#settle(waiter, late)).catch((error: unknown) => this.#fail(waiter, error))
    } catch (error) {
      this.#fail(waiter, error)
    }
  }

  #settle(waiter: Waiter, answer: Lease | Refusal): void {
    if ('release' in answer) return this.#grant(waiter, answer)
    if (waiter.state === 'gone') return
    const error = refusalOf(waiter.limits[answer.index]!, answer, waiter.patience)
    if (error) return this.#fail(waiter, error)
    const again = waiter.state === 'stale' ? waiter : undefined
    waiter.state = 'waiting'
    const delay = answer.wait ?? answer.recheck
    if (delay !== undefined) {
      const wait = Math.min(Math.ceil(delay), LONGEST_TIMER)
      waiter.retryTimer = startTimer(() => this.#wake([waiter]), wait)
    }
    this.#wake([...this.#lines.leave(waiter, answer.index + 1), again])
  }

  #grant(waiter: Waiter, lease: Lease): void {
    const { limits } = waiter
    const end = (how: 'release' | 'refund'): void => {
      lease[how]()
      this.#wake(limits.map((limit) => this.#lines.front(limit)))
    }
    if (waiter.state === 'gone') return end('refund')
    waiter.resolve({ arrived: () => lease.arrived(), release: () => end('release') })
    this.#remove(waiter)
  }

  #expireIn(waiter: Waiter, time: number, overdue = false): void {
    waiter.expiryTimer = startTimer(() => {
      // A slot may come free at this very moment. Asked only once, or a slow ledger would be asked for ever.
      if (!overdue && waiter.state === 'waiting') this.#wake([waiter])
      if (waiter.state === 'gone') return
      // To wait for the ledger's answer is not to wait for a slot.
      if (this.#lines.leader(waiter).state !== 'waiting') return this.#expireIn(waiter, LEDGER_GRACE, true)
      const limit = waiter.limits[waiter.depth - 1]!
      this.#fail(
        waiter,
        noSlot(limit, this.#ledger.forecast(limit, this.#lines.length(limit) - 1), 'maxWait'),
      )
    }, time)
  }

  #fail(waiter: Waiter, error: unknown): void {
    if (waiter.state === 'gone') return
    waiter.reject(error)
    this.#remove(waiter)
  }

  #remove(waiter: Waiter): void {
    waiter.state = 'gone'
    clearTimeout(waiter.retryTimer)
    clearTimeout(waiter.expiryTimer)
    waiter.unsubscribe?.()
    const alike = this.#groupSizes.get(waiter.group)! - 1
    if (alike === 0) this.#groupSizes.delete(waiter.group)
    else this.#groupSizes.set(waiter.group, alike)
    this.#wake(this.#lines.leave(waiter, 0))
  }
}
