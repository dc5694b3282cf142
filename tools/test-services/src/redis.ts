import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { connect } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { LOOPBACK, onFreePort } from './ports.ts'
import { type ServerProcess, startServerProcess } from './server-process.ts'
import { requireService } from './services.ts'

export interface Redis {
  readonly url: string
  readonly port: number
  /** Sends one inline command, such as `DBSIZE`, and gives the start of the raw reply, such as `:0`. */
  command(line: string): Promise<string>
  /** Takes the snapshot that `restart({ data: 'saved' })` comes back with. */
  save(): Promise<void>
  /** Ends the server as a crash would. */
  kill(): Promise<void>
  /** Kills the server if it runs, and starts it on the same port: empty (the default), or as of the last `save()`. */
  restart(options?: { data?: 'empty' | 'saved' }): Promise<void>
  /** Ends the server and removes its files. */
  stop(): Promise<void>
}

/**
 * Starts a Redis of the suite's own.
 *
 * @example
 * const redis = await startRedis()
 * onTestFinished(() => redis.stop())
 */
export async function startRedis(): Promise<Redis> {
  const program = requireService('redis')
  const folder = await mkdtemp(join(tmpdir(), 'restwright-redis-'))
  const removeFolder = (): Promise<void> => rm(folder, { recursive: true, force: true })
  const launch = (port: number): Promise<ServerProcess> =>
    startServerProcess(
      program,
      ['--port', String(port), '--bind', LOOPBACK, '--save', '', '--appendonly', 'no', '--dir', folder],
      /Ready to accept connections/i,
    )

  let { port, server } = await onFreePort(async (port) => ({ port, server: await launch(port) })).catch(
    async (error: unknown) => {
      await removeFolder()
      throw error
    },
  )
  let hasSnapshot = false

  return {
    url: `redis://${LOOPBACK}:${port}`,
    port,
    command: (line) => sendCommand(port, line),
    async save() {
      const reply = await sendCommand(port, 'SAVE')
      if (reply !== '+OK') throw new Error(`Redis did not save: ${reply}`)
      hasSnapshot = true
    },
    kill: () => server.kill(),
    async restart({ data = 'empty' } = {}) {
      if (data === 'saved' && !hasSnapshot) throw new Error('There is no saved data: call save() first.')
      await server.kill()
      if (data === 'empty') {
        await rm(join(folder, 'dump.rdb'), { force: true })
        hasSnapshot = false
      }
      server = await launch(port)
    },
    async stop() {
      await server.kill()
      await removeFolder()
    },
  }
}

async function sendCommand(port: number, line: string): Promise<string> {
  const socket = connect(port, LOOPBACK)
  try {
    socket.write(`${line}\r\n`)
    const [reply] = await once(socket, 'data')
    return String(reply).trimEnd()
  } finally {
    socket.destroy()
  }
}
