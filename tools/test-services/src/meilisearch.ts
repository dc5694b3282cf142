import { join } from 'node:path'
import { LOOPBACK } from './ports.ts'
import { type ScratchServer, startInScratchFolder } from './scratch-server.ts'
import { startServerProcess } from './server-process.ts'
import { requireService } from './services.ts'

export interface Meilisearch extends ScratchServer {
  /** The master key, which is sent as a bearer token. */
  readonly key: string
}

const KEY = 'a-master-key-for-tests'

/**
 * Starts an empty Meilisearch of the suite's own.
 *
 * @example
 * const meilisearch = await startMeilisearch()
 * await fetch(`${meilisearch.url}/indexes`, { headers: { authorization: `Bearer ${meilisearch.key}` } })
 */
export async function startMeilisearch(): Promise<Meilisearch> {
  const program = requireService('meilisearch')
  const server = await startInScratchFolder((port, folder) => {
    const args = ['--no-analytics', '--http-addr', `${LOOPBACK}:${port}`, '--master-key', KEY]
    // Its banner comes before it binds the port, and this line after.
    const ready = /starting in Actix runtime|starting service/
    return startServerProcess(program, [...args, '--db-path', join(folder, 'data')], ready, { cwd: folder })
  })
  return { ...server, key: KEY }
}
