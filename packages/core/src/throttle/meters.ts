import type { Quota } from '../plugins/ledger.ts'

/** The arithmetic of one kind of quota. */
export interface Meter {
  /** Counts a request at `time`, which never goes back. */
  count(time: number): void
  /** The least wait for a request that comes after `uncounted` others. Undefined when time makes no room. */
  wait(now: number, uncounted: number): number | undefined
  /** Whether it is as good as new. */
  isIdle(now: number): boolean
}

export function createMeter(quota: Quota): Meter {
  if (quota.kind === 'window') return windowMeter(quota.limit, quota.window)
  if (quota.kind === 'bucket') return bucketMeter(quota.limit, 1000 / quota.perSecond)
  return {
    count() {},
    wait: (_, uncounted) => (uncounted < quota.limit ? 0 : undefined),
    isIdle: () => true,
  }
}

function windowMeter(limit: number, window: number): Meter {
  /** When each counted request leaves the window. Those before `first` have left. */
  let ends: number[] = []
  let first = 0
  function used(now: number): number {
    while (first < ends.length && ends[first]! <= now) first++
    if (first * 2 > ends.length) [ends, first] = [ends.slice(first), 0]
    return ends.length - first
  }
  return {
    count: (time) => void ends.push(time + window),
    wait(now, uncounted) {
      // Each slot serves one request in a window, and the free slots are first in turn.
      const turn = (uncounted % limit) - (limit - used(now))
      return Math.floor(uncounted / limit) * window + (turn < 0 ? 0 : ends[first + turn]! - now)
    },
    isIdle: (now) => used(now) === 0,
  }
}

function bucketMeter(capacity: number, interval: number): Meter {
  let fullAt = -Infinity
  return {
    count(time) {
      fullAt = Math.max(fullAt, time) + interval
    },
    wait: (now, uncounted) => Math.max(0, Math.max(0, fullAt - now) + (uncounted + 1 - capacity) * interval),
    isIdle: (now) => fullAt <= now,
  }
}
