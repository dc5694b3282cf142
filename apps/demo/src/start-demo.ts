import { forkInstance } from './fork-instance.ts'
import { type Instance, startInstance } from './start-instance.ts'
import { startUpstream, type Upstream, type UpstreamOptions } from './upstream/start-upstream.ts'

export interface DemoOptions extends UpstreamOptions {
  /** Adds a second instance, on the next port. */
  redisUrl?: string | undefined
}

export interface Demo {
  readonly url: string
  readonly secondUrl: string | undefined
  readonly upstream: Upstream
  stop(): Promise<void>
}

/** Starts the API and the app in front of it. Port 0 picks free ones. */
export async function startDemo(port: number, options: DemoOptions = {}): Promise<Demo> {
  const upstream = await startUpstream(options)
  const settings = { blogUrl: upstream.url, blogToken: upstream.token, redisUrl: options.redisUrl }
  const instances: Instance[] = []
  const stop = async (): Promise<void> => {
    await Promise.all(instances.map((instance) => instance.stop()))
    await upstream.stop()
  }
  try {
    instances.push(await startInstance(port, settings))
    if (settings.redisUrl !== undefined) instances.push(await forkInstance(port && port + 1, settings))
    return { url: instances[0]!.url, secondUrl: instances[1]?.url, upstream, stop }
  } catch (error) {
    await stop()
    throw error
  }
}
