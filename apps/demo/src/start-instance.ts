import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { attachPanel } from './panel/server/attach-panel.ts'
import type { Board } from './panel/server/board.ts'
import { createApp } from './server/create-app.ts'
import type { Settings } from './server/settings.ts'

// The same folder from src/ and from dist/.
const PAGE_FOLDER = fileURLToPath(new URL('../dist/page', import.meta.url))

export interface Instance {
  readonly url: string
  stop(): Promise<void>
}

/** Starts the app in this process. Port 0 picks a free one. */
export async function startInstance(port: number, settings: Settings, board: Board): Promise<Instance> {
  const app = await createApp(settings, PAGE_FOLDER)
  try {
    attachPanel(app, board)
    await app.init()
    // Not app.listen(), which would log a busy port as a crash.
    const server = app.getHttpServer().listen(port, '127.0.0.1')
    await once(server, 'listening')
    return { url: `http://127.0.0.1:${server.address().port}`, stop: () => app.close() }
  } catch (error) {
    await app.close()
    throw error
  }
}
