import type { Handler } from './call.ts'
import type { Host } from './host.ts'

/** A limit on requests, from `slidingWindow`, `tokenBucket` or `concurrency`. */
export interface Throttle {
  /** Each throttle brings the stage along, so that a bundle without throttles does not hold it. */
  readonly $stage: (
    next: Handler,
    throttles: readonly Throttle[],
    host: Host,
    longestPause: number,
  ) => Handler
}
