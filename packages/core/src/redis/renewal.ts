import { detached } from '#platform'
import { ignore } from '../util/async/maybe-promise.ts'
import type { Link } from './link.ts'
import type { Command } from './script.ts'

/** Renews a lease until the result is called. Also right after an outage, in which Redis may have lost it. */
export function keepRenewing(
  link: Link,
  renewal: Command,
  lease: number,
  onReply: (reply: unknown) => void = ignore,
): () => void {
  const renew = (): void => void link.run(renewal).then(onReply, ignore)
  const listener = { up: renew }
  const timer = detached(() => setInterval(renew, lease / 3).unref())
  link.listeners.add(listener)
  return () => {
    clearInterval(timer)
    link.listeners.delete(listener)
  }
}
