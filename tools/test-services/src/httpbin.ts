import { LOOPBACK, onFreePort } from './ports.ts'
import { startServerProcess } from './server-process.ts'
import { requireService } from './services.ts'

export interface Httpbin {
  /** With no slash at the end. */
  readonly url: string
  readonly port: number
  stop(): Promise<void>
}

/**
 * Starts an httpbin of the suite's own.
 *
 * @example
 * const httpbin = await startHttpbin()
 * await fetch(`${httpbin.url}/gzip`)
 */
export async function startHttpbin(): Promise<Httpbin> {
  const python = requireService('httpbin')
  return onFreePort(async (port) => {
    const args = ['-u', '-m', 'httpbin.core', '--host', LOOPBACK, '--port', String(port)]
    const server = await startServerProcess(python, args, /Running on http/)
    return { url: `http://${LOOPBACK}:${port}`, port, stop: () => server.kill() }
  })
}
