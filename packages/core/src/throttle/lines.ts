import type { Limit } from '../plugins/ledger.ts'

export interface Standing {
  /** Lower for who came first. */
  readonly ticket: number
  /** From the narrowest to the widest. */
  readonly limits: readonly Limit[]
  /** It stands in the lines of this many of its limits, from the first. */
  depth: number
}

/**
 * One line for each limit, in the order of arrival. A waiter joins a wider line only at the front of its narrower
 * ones, so a spent endpoint or tenant holds up no other. The oldest waiter is at the front of every line that it
 * joins, so there is no deadlock.
 */
export class Lines<Waiter extends Standing> {
  readonly #lines = new Map<string, Waiter[]>()

  front({ id }: Limit): Waiter | undefined {
    return this.#lines.get(id)?.[0]
  }

  length({ id }: Limit): number {
    return this.#lines.get(id)?.length ?? 0
  }

  /** Joins lines for as long as it is at the front. Returns the first where it is not, or -1. */
  join(waiter: Waiter): number {
    return waiter.limits.findIndex((limit, index) => {
      if (index === waiter.depth) {
        const line = this.#lines.get(limit.id) ?? []
        line.splice(line.findLastIndex(({ ticket }) => ticket < waiter.ticket) + 1, 0, waiter)
        this.#lines.set(limit.id, line)
        waiter.depth++
      }
      return this.front(limit) !== waiter
    })
  }

  /** Leaves all lines but the first `depth`. Returns those who came to a front by it. */
  leave(waiter: Waiter, depth: number): Waiter[] {
    const promoted: Waiter[] = []
    for (const { id } of waiter.limits.slice(depth, waiter.depth)) {
      const line = this.#lines.get(id)!
      const place = line.indexOf(waiter)
      if (place === 0) line.shift()
      else line.splice(place, 1)
      if (line.length === 0) this.#lines.delete(id)
      else if (place === 0) promoted.push(line[0]!)
    }
    waiter.depth = Math.min(depth, waiter.depth)
    return promoted
  }

  /** The waiter that all between it and this one are waiting for. */
  leader(waiter: Waiter): Waiter {
    const front = this.front(waiter.limits[waiter.depth - 1]!)!
    return front === waiter ? waiter : this.leader(front)
  }
}
