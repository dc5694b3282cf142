import { type ChildProcess, fork } from 'node:child_process'
import type { Message, Result, Task } from './result.ts'

export interface RunOptions {
  readonly jobs: number
  /** How long a worker may go without a message, in milliseconds. */
  readonly timeout: number
  readonly worker?: URL
  readonly onResult: (result: Result) => void
}

/** Never rejects: a worker that hangs or crashes makes a result with a failure. */
function runTask(child: ChildProcess, task: Task, timeout: number): Promise<Message & { result: Result }> {
  const start = performance.now()
  let operations = 0
  return new Promise((resolve) => {
    const finish = (result: Result, isSpent: boolean = false): void => {
      clearTimeout(timer)
      child.removeAllListeners('message').removeAllListeners('exit')
      resolve({ result: result.failure ? { ...result, counts: { silent: operations } } : result, isSpent })
    }
    const fail = (failure: string): void =>
      finish(
        { name: task.name, counts: {}, others: [], failure, seconds: (performance.now() - start) / 1000 },
        true,
      )
    const timer = setTimeout(() => fail('the check hangs'), timeout)
    child.on('exit', (code, signal) => fail(`the check crashes with ${signal ?? code}`))
    child.on('message', (message: Message) => {
      timer.refresh()
      operations = message.operations ?? operations
      if (message.result) finish(message.result, message.isSpent)
    })
    child.send(task)
  })
}

/** Checks each description in a child process, which is replaced when it fails or has grown large. */
export async function runTasks(tasks: readonly Task[], options: RunOptions): Promise<void> {
  const { jobs, timeout, onResult, worker = new URL('worker.ts', import.meta.url) } = options
  const queue = tasks.values()
  const work = async (): Promise<void> => {
    let child: ChildProcess | undefined
    for (const task of queue) {
      child ??= fork(worker, { execArgv: ['--max-old-space-size=6144', '--max-semi-space-size=64'] })
      const { result, isSpent } = await runTask(child, task, timeout)
      onResult(result)
      if (!isSpent) continue
      child.kill('SIGKILL')
      child = undefined
    }
    child?.kill('SIGKILL')
  }
  await Promise.all(Array.from({ length: jobs }, work))
}
