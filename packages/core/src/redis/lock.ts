import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Link } from './link.ts'
import type { Settings } from './options.ts'
import { keepRenewing } from './renewal.ts'
import { type Command, defineScript, keyOf } from './script.ts'

const HOLD = defineScript(`
local holder = redis.call('GET', KEYS[1])
if holder and holder ~= ARGV[1] then return 0 end
redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2])
return 1`)

const RELEASE = defineScript(`
if redis.call('GET', KEYS[1]) == ARGV[1] then return redis.call('DEL', KEYS[1]) end
return 0`)

const POLL = 50
/** How long a living holder is waited for, beyond the lease that a dead one would take. */
const PATIENCE = 30_000

/**
 * Runs `work` while no other instance runs work of this name. Without Redis it runs all the same, unless it `isVital`
 * and the settings refuse that. It rejects, with nothing run, if the lock stays taken.
 */
export async function withLock<T>(
  link: Link,
  { prefix, lease, lockFallback }: Settings,
  name: string,
  work: () => Promise<T>,
  isVital: boolean,
  onUnlocked: (outage: Error) => void,
  onLost: () => void,
): Promise<T> {
  const keys = [keyOf(prefix, 'lock', [name])]
  const holder = randomUUID()
  const hold = { script: HOLD, keys, args: [holder, lease] }
  const refuses = isVital && lockFallback === 'refuse'
  if (refuses && link.outage) throw refusal(link.outage)
  let stopRenewing: (() => void) | undefined
  try {
    const outage = await acquire(link, hold, lease, refuses)
    if (outage) onUnlocked(outage)
    stopRenewing = keepRenewing(link, hold, lease, (reply) => reply === 0 && onLost())
    return await work()
  } finally {
    stopRenewing?.()
    const wasHeld = stopRenewing !== undefined && !link.outage
    // Also after a failure: Redis may have granted it, and only the answer was lost.
    void link
      .runEventually({ script: RELEASE, keys, args: [holder] })
      .then((released) => wasHeld && released === 0 && onLost())
  }
}

function refusal({ message }: Error): Error {
  return new Error(`${message}, and "lockFallback" is "refuse"`)
}

/** Gives the outage, where it has to go without the lock. */
async function acquire(
  link: Link,
  hold: Command,
  lease: number,
  refuses: boolean,
): Promise<Error | undefined> {
  // A holder that was seen before an outage is probably still at work, and gets its lease to finish.
  let takenUntil = 0
  const giveUpAt = performance.now() + lease + PATIENCE
  for (;;) {
    const answer = await link
      .run(hold)
      .catch((error: Error) => (refuses ? Promise.reject(refusal(error)) : error))
    if (answer === 0) takenUntil = performance.now() + lease
    else if (answer === 1) return undefined
    else if (performance.now() >= takenUntil) return answer as Error
    if (performance.now() >= giveUpAt)
      throw new Error(`another instance has held the lock for over ${lease + PATIENCE} ms`)
    await sleep(POLL)
  }
}
