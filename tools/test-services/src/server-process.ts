import { spawn, type SpawnOptions } from 'node:child_process'

const START_DEADLINE = 30_000

export interface ServerProcess {
  /** Ends the process at once, as a crash would. Safe to call twice. */
  kill(): Promise<void>
  /** Stops the process where it is, with its connections open, or lets it go on. */
  freeze(isFrozen: boolean): void
}

/** Runs a program until its output says that it listens. Its own word, since an open port may be another's. */
export async function startServerProcess(
  program: string,
  args: string[],
  ready: RegExp,
  options: Pick<SpawnOptions, 'cwd' | 'env' | 'uid' | 'gid'> = {},
): Promise<ServerProcess> {
  const child = spawn(program, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] })
  const killNow = (): void => void child.kill('SIGKILL')
  process.once('exit', killNow)
  const closed = new Promise<void>((resolve) => child.once('close', () => resolve()))
  const kill = async (): Promise<void> => {
    process.off('exit', killNow)
    killNow()
    await closed
  }

  let output = ''
  let deadline: NodeJS.Timeout | undefined
  let starting = true
  try {
    await new Promise<void>((resolve, reject) => {
      const fail = (reason: string): void => reject(new Error(`${program} ${reason}:\n${output}`))
      const read = (chunk: Buffer): void => {
        if (starting && ready.test((output += chunk.toString()))) resolve()
      }
      child.stdout.on('data', read)
      child.stderr.on('data', read)
      child.once('error', reject)
      child.once('close', () => fail('ended before it was ready'))
      deadline = setTimeout(() => fail(`was not ready after ${START_DEADLINE} ms`), START_DEADLINE)
    })
  } catch (error) {
    await kill()
    throw error
  } finally {
    starting = false
    clearTimeout(deadline)
  }
  return { kill, freeze: (isFrozen) => void child.kill(isFrozen ? 'SIGSTOP' : 'SIGCONT') }
}
