import { once } from 'node:events'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { connect } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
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
  /** Stops the server where it is, with its connections open, or lets it go on. */
  freeze(isFrozen: boolean): void
  /** Kills the server if it runs, and starts it on the same port: empty (the default), or as of the last `save()`. */
  restart(options?: { data?: 'empty' | 'saved' }): Promise<void>
  /** Ends the server and removes its files. */
  stop(): Promise<void>
}

export interface RedisOptions {
  /** Lines of `redis.conf`. A function is called again if a port was taken. */
  readonly config?: readonly string[] | (() => Promise<readonly string[]>)
  readonly sentinel?: boolean
}

/**
 * Starts a Redis of the suite's own.
 *
 * @example
 * const redis = await startRedis()
 * onTestFinished(() => redis.stop())
 */
export async function startRedis({ config = [], sentinel = false }: RedisOptions = {}): Promise<Redis> {
  const program = requireService('redis')
  const folder = await mkdtemp(join(tmpdir(), 'restwright-redis-'))
  const removeFolder = (): Promise<void> => rm(folder, { recursive: true, force: true })
  const file = join(folder, 'redis.conf')
  const launch = (): Promise<ServerProcess> =>
    startServerProcess(
      program,
      sentinel ? [file, '--sentinel'] : [file],
      /Ready to accept connections|\+monitor/i,
    )
  async function firstLaunch(port: number): Promise<{ port: number; server: ServerProcess }> {
    const lines = [`port ${port}`, `bind ${LOOPBACK}`, `dir "${folder}"`, ...(sentinel ? [] : ['save ""'])]
    await writeFile(
      file,
      [...lines, ...(typeof config === 'function' ? await config() : config), ''].join('\n'),
    )
    return { port, server: await launch() }
  }

  let { port, server } = await onFreePort(firstLaunch).catch(async (error: unknown) => {
    await removeFolder()
    throw error
  })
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
    freeze: (isFrozen) => server.freeze(isFrozen),
    async restart({ data = 'empty' } = {}) {
      if (data === 'saved' && !hasSnapshot) throw new Error('There is no saved data: call save() first.')
      await server.kill()
      if (data === 'empty') {
        await rm(join(folder, 'dump.rdb'), { force: true })
        hasSnapshot = false
      }
      server = await launch()
    },
    async stop() {
      await server.kill()
      await removeFolder()
    },
  }
}

/** Repeats a command until its reply matches. */
export async function untilReply(redis: Redis, line: string, wanted: RegExp): Promise<void> {
  const giveUpAt = performance.now() + 60_000
  for (;;) {
    const reply = await redis.command(line).catch(String)
    if (wanted.test(reply)) return
    if (performance.now() > giveUpAt) throw new Error(`${line} never gave ${wanted}, but:\n${reply}`)
    await sleep(25)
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
