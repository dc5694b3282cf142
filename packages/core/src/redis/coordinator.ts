import type { Coordinator } from '../plugins/coordinator.ts'
import { Link } from './link.ts'
import { invalidationChannel } from './message.ts'
import { type AnyOptions, readOptions } from './options.ts'
import { createPeers } from './peers.ts'
import { releaseChannel } from './shared-ledger.ts'

/**
 * Shares throttles, the API's pauses, OAuth renewals and invalidation events between the instances of an app. It can
 * serve many clients: it connects in the background with the first, and disconnects when the last one closes.
 *
 * @example
 * const coordinator = redisCoordinator({ url: 'redis://localhost:6379' })
 * const client = createClient(blog, { baseUrl, coordinator, throttle: [concurrency(4)] })
 *
 * @example
 * redisCoordinator({ cluster: ['rediss://one:6379', 'rediss://two:6379'], clientOptions: { socket: { ca } } })
 * redisCoordinator({ sentinel: { name: 'main', urls: ['redis://one:26379', 'redis://two:26379'] } })
 */
export function redisCoordinator(options: AnyOptions): Coordinator {
  const settings = readOptions(options)
  const channels = [invalidationChannel(settings.prefix), releaseChannel(settings.prefix)]
  let current: Link | undefined
  let members = 0
  return {
    $join(member) {
      const link = (current ??= new Link(settings, channels))
      members++
      return createPeers(link, settings, member, async () => {
        if (--members > 0) return
        current = undefined
        await link.close()
      })
    },
  }
}
