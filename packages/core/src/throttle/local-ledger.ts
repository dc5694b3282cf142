import type { Delay, Lease, Limit, OwnLedger, Refusal } from '../plugins/ledger.ts'
import { createMeter, type Meter } from './meters.ts'

interface Account {
  readonly meter: Meter
  /**
   * Requests that hold a slot and are not counted yet, oldest first. The API counts a request when it arrives, so
   * to count it when it leaves would let a slow one and a later, quick one land in the same window.
   */
  readonly open: Set<{ readonly countAt: number }>
  pausedUntil: number
}

const FIRST_SWEEP = 256

/** Keeps the counts in memory. It forgets a limit with nothing spent, so memory follows the keys in use. */
export class LocalLedger implements OwnLedger {
  readonly #accounts = new Map<string, Account>()
  #sweepAt = FIRST_SWEEP

  get size(): number {
    return this.#accounts.size
  }

  take(limits: readonly Limit[]): Lease | Refusal {
    return this.refusal(limits) ?? this.spend(limits)
  }

  refusal(limits: readonly Limit[]): Refusal | undefined {
    for (const [index, limit] of limits.entries()) {
      const delay = this.forecast(limit, 0)
      if (delay.wait !== 0) return { ...delay, index }
    }
    return undefined
  }

  spend(limits: readonly Limit[]): Lease {
    const now = performance.now()
    this.#sweep(now)
    const slots = limits.map((limit) => {
      const { quota } = limit
      const isRate = quota.kind !== 'concurrency'
      const slot = {
        account: this.#account(limit),
        isRate,
        countAt: isRate ? now + quota.maxTransit : Infinity,
      }
      slot.account.open.add(slot)
      return slot
    })
    const close = (rates: boolean): void => {
      const time = performance.now()
      for (const slot of slots) {
        if (slot.isRate !== rates) continue
        countOverdue(slot.account, time)
        if (slot.account.open.delete(slot)) slot.account.meter.count(time)
      }
    }
    const refund = (): void => slots.forEach((slot) => slot.account.open.delete(slot))
    return { arrived: () => close(true), release: () => close(false), refund }
  }

  pause(limits: readonly Limit[], duration: number): void {
    for (const limit of limits) {
      const account = this.#account(limit)
      account.pausedUntil = Math.max(account.pausedUntil, performance.now() + duration)
    }
  }

  forecast(limit: Limit, ahead: number): Delay {
    const now = performance.now()
    const account = this.#accounts.get(limit.id) ?? newAccount(limit)
    countOverdue(account, now)
    const pause = Math.max(0, account.pausedUntil - now)
    const wait = account.meter.wait(now, account.open.size + ahead)
    return { wait: pause > 0 ? Math.max(pause, wait ?? 0) : wait, pause }
  }

  #account(limit: Limit): Account {
    let account = this.#accounts.get(limit.id)
    if (!account) this.#accounts.set(limit.id, (account = newAccount(limit)))
    return account
  }

  /** Runs each time that the accounts have doubled, so it needs no timer and costs a call next to nothing. */
  #sweep(now: number): void {
    if (this.#accounts.size < this.#sweepAt) return
    for (const [id, account] of this.#accounts) {
      countOverdue(account, now)
      const { open, pausedUntil, meter } = account
      if (open.size === 0 && pausedUntil <= now && meter.isIdle(now)) this.#accounts.delete(id)
    }
    this.#sweepAt = Math.max(FIRST_SWEEP, this.#accounts.size * 2)
  }
}

function newAccount({ quota }: Limit): Account {
  return { meter: createMeter(quota), open: new Set(), pausedUntil: 0 }
}

function countOverdue({ open, meter }: Account, now: number): void {
  for (const slot of open) {
    if (slot.countAt > now) return
    open.delete(slot)
    meter.count(slot.countAt)
  }
}
