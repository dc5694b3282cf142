import { detached } from '#platform'
import type { Member, Peers } from '../plugins/coordinator.ts'
import { ignore } from '../util/async/maybe-promise.ts'
import { Claims } from './claims.ts'
import { describePolicy } from './eviction.ts'
import { Invalidations } from './invalidations.ts'
import type { Link, LinkListener } from './link.ts'
import { withLock } from './lock.ts'
import { invalidationChannel } from './message.ts'
import type { Settings } from './options.ts'
import { SharedLedger } from './shared-ledger.ts'

/** Ties one client to the link. `leave` runs when that client closes. */
export function createPeers(
  link: Link,
  settings: Settings,
  member: Member,
  leave: () => Promise<void>,
): Peers {
  const { api, name, events, log } = member
  const invalidations = new Invalidations(link, settings.prefix, member)
  const claims = new Claims(link, settings.prefix, api)
  let hasWarned = false
  let onRelease: ((key: string) => void) | undefined

  const listener = {
    up(afterOutage) {
      hasWarned = false
      invalidations.catchUp(afterOutage)
      if (afterOutage) log?.('info', `${api}: Redis is available again`, { api })
      events.emit('coordinator', { type: 'connected', api })
    },
    down(error) {
      log?.('warn', `${api}: ${error.message}`, { api })
      events.emit('coordinator', { type: 'error', api, error })
    },
    evicts(policy) {
      const error = new Error(describePolicy(policy))
      log?.('warn', `${api}: ${error.message}`, { api })
      events.emit('coordinator', { type: 'warning', api, error, policy })
    },
    message(channel, text) {
      if (channel === invalidationChannel(settings.prefix)) invalidations.receive(text)
      else onRelease?.(text)
    },
  } satisfies LinkListener
  link.listeners.add(listener)
  // A client that joins late hears of an outage or a policy too, once its listeners are in place.
  const { outage, policy } = link
  if (outage) detached(() => queueMicrotask(() => link.outage === outage && listener.down(outage)))
  else if (policy) detached(() => queueMicrotask(() => listener.evicts(policy)))

  /** No event of its own: a listener may take any that is not an error for the end of the outage. */
  function warnUnlocked({ message }: Error): void {
    if (hasWarned) return
    hasWarned = true
    const risk = 'so refresh tokens are renewed without the lock, and one may be spent twice'
    log?.('warn', `${api}: ${message}, ${risk}; "lockFallback": "refuse" prevents that`, { api })
  }

  function warnLost(): void {
    const risk = 'so another instance may have spent the same refresh token'
    log?.('warn', `${api}: the lease of a lock ended during a token's renewal, ${risk}`, { api })
  }

  return {
    lock: (lockName, work, isVital = false) =>
      isVital
        ? withLock(link, settings, lockName, work, true, warnUnlocked, warnLost)
        : withLock(link, settings, lockName, work, false, ignore, ignore),
    claim: (work, terms) => claims.claim(work, terms),
    markDone: (work, outcome) => claims.markDone(work, outcome),
    giveUp: (work) => claims.giveUp(work),
    resultOf: (work) => claims.resultOf(work),
    publish: (targets, origin) => invalidations.publish(targets, origin),
    announceEverything: () => invalidations.announceEverything(),
    share(own, wake) {
      const ledger = new SharedLedger(link, settings, [api, name], own)
      onRelease = (key) => {
        const limit = ledger.released(key)
        if (limit) wake(limit)
      }
      return ledger
    },
    close() {
      claims.close()
      link.listeners.delete(listener)
      return leave()
    },
  }
}
