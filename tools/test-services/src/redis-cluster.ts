import { freePort, LOOPBACK } from './ports.ts'
import { type Redis, startRedis, untilReply } from './redis.ts'

const SLOTS = 16_384

export interface RedisCluster {
  /** Three primaries at first, and then any that were added. */
  readonly nodes: readonly Redis[]
  readonly urls: readonly string[]
  /** Resolves once these nodes (by default, all) serve keys. */
  ready(nodes?: readonly Redis[]): Promise<void>
  /** The primary that serves a key. */
  ownerOf(key: string): Promise<Redis>
  /** Moves the key's slot to another primary, as a resharding does. `meanwhile` runs while it is half moved. */
  moveSlotOf(key: string, meanwhile?: () => Promise<unknown>): Promise<void>
  /** Gives a primary a replica, kills the primary, and promotes the replica. */
  failOver(primary: Redis): Promise<void>
  stop(): Promise<void>
}

/**
 * Starts a Redis Cluster of three nodes. `config` gives more lines of `redis.conf` for each.
 *
 * @example
 * const cluster = await startRedisCluster()
 * onTestFinished(() => cluster.stop())
 */
export async function startRedisCluster(
  config: () => Promise<string[]> = async () => [],
): Promise<RedisCluster> {
  const nodes: Redis[] = []
  const dead = new Set<Redis>()
  const living = (): Redis[] => nodes.filter((node) => !dead.has(node))
  const idOf = async (node: Redis): Promise<string> => (await node.command('CLUSTER MYID')).slice(-40)
  const stop = async (): Promise<void> => {
    await Promise.all(nodes.map((node) => node.stop()))
  }

  async function addNode(): Promise<Redis> {
    let busPort = 0
    const node = await startRedis({
      config: async () => [
        'cluster-enabled yes',
        `cluster-port ${(busPort = await freePort())}`,
        'repl-diskless-sync-delay 0',
        ...(await config()),
      ],
    })
    const others = living()
    nodes.push(node)
    // Distinct from the start, so that no clash of epochs is still being settled when a slot moves. A replica keeps 0:
    // one that already had the highest epoch would not raise it in a takeover, and so win no slot.
    if (nodes.length <= 3) await node.command(`CLUSTER SET-CONFIG-EPOCH ${nodes.length}`)
    for (const other of others) await other.command(`CLUSTER MEET ${LOOPBACK} ${node.port} ${busPort}`)
    return node
  }

  async function ready(some: readonly Redis[] = living()): Promise<void> {
    for (const node of some) await untilReply(node, 'CLUSTER INFO', /cluster_state:ok/)
  }

  async function ownerOf(key: string): Promise<Redis> {
    const asked = living()[0]!
    const port = /^-MOVED .*:(\d+)$/.exec(await asked.command(`EXISTS ${key}`))?.[1]
    return nodes.find((node) => String(node.port) === port) ?? asked
  }

  try {
    for (const third of [0, 1, 2]) {
      const [from, to] = [third, third + 1].map((share) => Math.floor((SLOTS * share) / 3))
      await (await addNode()).command(`CLUSTER ADDSLOTSRANGE ${from} ${to! - 1}`)
    }
    await ready()
  } catch (error) {
    await stop()
    throw error
  }

  return {
    nodes,
    urls: nodes.map(({ url }) => url),
    ready,
    ownerOf,
    stop,
    async moveSlotOf(key, meanwhile) {
      const from = await ownerOf(key)
      const to = living().find((node) => node !== from)!
      const slot = (await from.command(`CLUSTER KEYSLOT ${key}`)).slice(1)
      await to.command(`CLUSTER SETSLOT ${slot} IMPORTING ${await idOf(from)}`)
      await from.command(`CLUSTER SETSLOT ${slot} MIGRATING ${await idOf(to)}`)
      const lines = (await from.command(`CLUSTER GETKEYSINSLOT ${slot} 100`)).split('\r\n')
      const keys = lines.filter((line) => !/^[*$]/.test(line))
      await from.command(`MIGRATE ${LOOPBACK} ${to.port} "" 0 30000 KEYS ${keys.join(' ')}`)
      await meanwhile?.()
      for (const node of new Set([to, ...living()])) {
        await untilReply(node, `CLUSTER SETSLOT ${slot} NODE ${await idOf(to)}`, /^\+OK/)
      }
    },
    async failOver(primary) {
      const replica = await addNode()
      await untilReply(replica, `CLUSTER REPLICATE ${await idOf(primary)}`, /^\+OK/)
      await untilReply(replica, 'INFO replication', /master_link_status:up/)
      await ready([replica])
      await primary.kill()
      dead.add(primary)
      // By order, since a node timeout short enough for a test would also be passed on a busy machine.
      await replica.command('CLUSTER FAILOVER TAKEOVER')
      const promoted = new RegExp(`:${replica.port}@\\S+ (myself,)?master .* connected \\d`)
      for (const node of living()) await untilReply(node, 'CLUSTER NODES', promoted)
    },
  }
}
