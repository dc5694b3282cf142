import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { createApp } from './server/create-app.ts'
import { startUpstream, type Upstream, type UpstreamOptions } from './upstream/start-upstream.ts'

// The same folder from src/ and from dist/.
const PAGE_FOLDER = fileURLToPath(new URL('../dist/page', import.meta.url))

export interface Demo {
  readonly url: string
  readonly upstream: Upstream
  stop(): Promise<void>
}

/** Starts the API and the app in front of it. Port 0 picks a free one. */
export async function startDemo(port: number, upstreamOptions?: UpstreamOptions): Promise<Demo> {
  const upstream = await startUpstream(upstreamOptions)
  const app = await createApp({ blogUrl: upstream.url, blogToken: upstream.token }, PAGE_FOLDER)
  const stop = async (): Promise<void> => {
    await app.close()
    await upstream.stop()
  }
  try {
    await app.init()
    // Not app.listen(), which would log a busy port as a crash.
    const server = app.getHttpServer().listen(port, '127.0.0.1')
    await once(server, 'listening')
    return { url: `http://127.0.0.1:${server.address().port}`, upstream, stop }
  } catch (error) {
    await stop()
    throw error
  }
}
