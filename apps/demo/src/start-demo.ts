import { forkInstance } from './fork-instance.ts'
import { Board } from './panel/server/board.ts'
import { startWatchedUpstream } from './panel/server/start-watched-upstream.ts'
import { type Instance, startInstance } from './start-instance.ts'
import type { Upstream, UpstreamOptions } from './upstream/start-upstream.ts'

export interface DemoOptions extends UpstreamOptions {
  /** Adds a second instance, on the next port. */
  redisUrl?: string | undefined
  /** Default: 250. */
  storeTimeout?: number | undefined
}

export interface Demo {
  readonly url: string
  readonly secondUrl: string | undefined
  readonly upstream: Upstream
  stop(): Promise<void>
}

/** Starts the API and the app in front of it. Port 0 picks free ones. */
export async function startDemo(port: number, options: DemoOptions = {}): Promise<Demo> {
  const board = new Board()
  const upstream = await startWatchedUpstream(board, options)
  const { redisUrl, storeTimeout = 250 } = options
  const settings = { blogUrl: upstream.url, oauth: upstream.issuer.credentials, redisUrl, storeTimeout }
  const instances: Instance[] = []
  const stop = async (): Promise<void> => {
    await Promise.all(instances.map((instance) => instance.stop()))
    await upstream.stop()
  }
  try {
    instances.push(await startInstance(port, settings, board))
    if (redisUrl !== undefined) instances.push(await forkInstance(port && port + 1, settings, board))
    return { url: instances[0]!.url, secondUrl: instances[1]?.url, upstream, stop }
  } catch (error) {
    await stop()
    throw error
  }
}
