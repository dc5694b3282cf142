import { setTimeout as sleep } from 'node:timers/promises'
import { LOOPBACK } from './ports.ts'
import { type Redis, startRedis, untilReply } from './redis.ts'

const NAME = 'main'

export interface RedisSentinel {
  readonly name: string
  readonly urls: readonly string[]
  readonly sentinel: Redis
  readonly primary: Redis
  readonly replica: Redis
  /**
   * Has the Sentinel promote the replica, and makes the old primary the new replica. With `crash`, the old primary is
   * killed first. `lagging` runs while the replica gets nothing, so what it writes is lost.
   */
  failOver(options?: { crash?: boolean; lagging?: () => Promise<unknown> }): Promise<void>
  stop(): Promise<void>
}

/**
 * Starts a primary, a replica and a Sentinel that watches them.
 *
 * @example
 * const redis = await startRedisSentinel()
 * onTestFinished(() => redis.stop())
 */
export async function startRedisSentinel(): Promise<RedisSentinel> {
  const started: Redis[] = []
  const stop = async (): Promise<void> => {
    await Promise.all(started.map((server) => server.stop()))
  }
  async function start(config: string[], sentinel = false): Promise<Redis> {
    started.push(
      await startRedis({ config, sentinel }).catch((error) => stop().then(() => Promise.reject(error))),
    )
    return started.at(-1)!
  }
  let primary = await start(['repl-diskless-sync-delay 0'])
  let replica = await start(['repl-diskless-sync-delay 0'])
  async function replicate(): Promise<void> {
    await replica.command('CONFIG SET masteruser "" masterauth ""')
    await replica.command(`REPLICAOF ${LOOPBACK} ${primary.port}`)
    await untilReply(replica, 'INFO replication', /master_link_status:up/)
  }
  await replicate()
  const sentinel = await start([`sentinel monitor ${NAME} ${LOOPBACK} ${primary.port} 1`], true)
  // Its usual pace is one look in ten seconds.
  await sentinel.command('SENTINEL DEBUG INFO-PERIOD 200')

  return {
    name: NAME,
    urls: [sentinel.url],
    sentinel,
    get primary() {
      return primary
    },
    get replica() {
      return replica
    },
    async failOver({ crash = false, lagging } = {}) {
      await untilReply(sentinel, `SENTINEL REPLICAS ${NAME}`, /master-link-status\s+\$2\s+ok/)
      if (lagging) {
        // It cannot log in again, and so stays a replica that gets nothing.
        await replica.command('CONFIG SET masteruser nobody masterauth none')
        await replica.command('CLIENT KILL TYPE master')
        await lagging()
      }
      if (crash) await primary.kill()
      await promote(sentinel, replica)
      ;[primary, replica] = [replica, primary]
      if (crash) await replica.restart()
      await replicate()
    },
    stop,
  }
}

/** By order, since a `down-after` short enough for a test would also be passed on a busy machine. */
async function promote(sentinel: Redis, replica: Redis): Promise<void> {
  const giveUpAt = performance.now() + 60_000
  for (;;) {
    const state = await sentinel.command(`SENTINEL MASTER ${NAME}`)
    if (Number(/\sport\s+\$\d\s+(\d+)/.exec(state)?.[1]) === replica.port) return
    if (performance.now() > giveUpAt) throw new Error(`The Sentinel did not promote the replica:\n${state}`)
    // It drops an order that it has accepted if it loses touch with the replica for a moment.
    if (!state.includes('failover_in_progress')) await sentinel.command(`SENTINEL FAILOVER ${NAME}`)
    await sleep(25)
  }
}
