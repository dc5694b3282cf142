type Listener = (error: unknown) => void

/** What `@keyv/redis` keeps as its `client`. */
interface RedisClient {
  on(event: string, listener: (detail: { type?: string; error?: unknown }) => void): unknown
}

const watched = new WeakMap<RedisClient, Set<Listener>>()

/**
 * The listeners to tell when a cluster or a Sentinel's primary may have lost writes, or `undefined` for an adapter with
 * any other client. `@keyv/redis` forwards none of these events.
 */
export function lossListenersOf(adapter: unknown): Set<Listener> | undefined {
  const client: unknown = (adapter as { client?: unknown } | undefined)?.client
  if (typeof client !== 'object' || client === null) return undefined
  if (!('slots' in client || 'getSentinelNode' in client)) return undefined
  return watched.get(client as unknown as RedisClient) ?? watch(client as unknown as RedisClient)
}

/** Once for a client, however many caches use it, since Node warns of an eleventh listener. */
function watch(client: RedisClient): Set<Listener> {
  const listeners = new Set<Listener>()
  const tell = (error: unknown): void => listeners.forEach((listener) => listener(error))
  watched.set(client, listeners)
  client.on('node-error', tell)
  client.on('node-connect', () => tell(new Error('a node of the cache store has connected anew')))
  client.on('client-error', ({ type, error }) => type === 'MASTER' && tell(error))
  client.on('topology-change', ({ type }) => {
    if (type === 'MASTER_CHANGE') tell(new Error('the cache store has a new primary'))
  })
  return listeners
}
