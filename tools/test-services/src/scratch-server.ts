import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { LOOPBACK, onFreePort } from './ports.ts'
import type { ServerProcess } from './server-process.ts'

export interface ScratchServer {
  /** With no slash at the end. */
  readonly url: string
  readonly port: number
  /** Ends the server and removes its files. */
  stop(): Promise<void>
}

/** Runs an HTTP server on a free port, with an empty folder that lasts as long as it does. */
export function startInScratchFolder(
  launch: (port: number, folder: string) => Promise<ServerProcess>,
): Promise<ScratchServer> {
  return onFreePort(async (port) => {
    const folder = await mkdtemp(join(tmpdir(), 'restwright-server-'))
    const removeFolder = (): Promise<void> => rm(folder, { recursive: true, force: true })
    try {
      const server = await launch(port, folder)
      return { url: `http://${LOOPBACK}:${port}`, port, stop: () => server.kill().then(removeFolder) }
    } catch (error) {
      await removeFolder()
      throw error
    }
  })
}
