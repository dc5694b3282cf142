import { setTimeout as sleep } from 'node:timers/promises'
import type { RedisSentinel } from '@restwright/test-services/redis-sentinel'

export interface FaultKind {
  readonly kind: string
  readonly changesPrimary: boolean
  /** Brings the fault about, lets it last for about `duration`, and mends it. */
  cause(redis: RedisSentinel, duration: number): Promise<unknown>
}

export const FAULTS: readonly FaultKind[] = [
  {
    kind: 'killed, and back from a snapshot',
    changesPrimary: false,
    async cause({ primary }, duration) {
      await primary.save()
      await sleep(duration / 2)
      await primary.kill()
      await sleep(duration / 2)
      await primary.restart({ data: 'saved' })
    },
  },
  {
    kind: 'paused',
    changesPrimary: false,
    async cause({ primary }, duration) {
      primary.freeze(true)
      await sleep(duration)
      primary.freeze(false)
    },
  },
  {
    kind: 'full',
    changesPrimary: false,
    async cause({ primary }, duration) {
      await primary.command('CONFIG SET maxmemory 1')
      await sleep(duration)
      await primary.command('CONFIG SET maxmemory 0')
    },
  },
  {
    kind: 'failed over to a replica that lags',
    changesPrimary: true,
    cause: (redis, duration) => redis.failOver({ lagging: () => sleep(duration / 2) }),
  },
  {
    kind: 'killed, and failed over',
    changesPrimary: true,
    cause: (redis) => redis.failOver({ crash: true }),
  },
]
