import { fork } from 'node:child_process'
import { once } from 'node:events'
import { onTestFinished } from 'vitest'

/**
 * Runs a TypeScript file in a process of its own, until the test ends. The file calls `serve(handlers)` from
 * `serve.ts`, and finds `args` in `workerArgs`. Resolves once it serves.
 */
export async function startWorker(fileUrl, args = {}) {
  const child = fork(fileUrl, [JSON.stringify(args)], {
    execArgv: ['--import', new URL('worker-hooks.ts', import.meta.url).href],
    serialization: 'advanced',
  })
  const exited = once(child, 'exit')
  const pending = new Map()
  const replyTo = (id) => new Promise((resolve, reject) => pending.set(id, { resolve, reject }))
  let calls = 0

  child.on('message', ({ id, result, error }) => {
    if (error) pending.get(id).reject(Object.assign(new Error(error.message), error))
    else pending.get(id).resolve(result)
    pending.delete(id)
  })
  child.on('exit', (code, signal) => {
    for (const { reject } of pending.values()) reject(new Error(`The worker ended with ${code ?? signal}`))
  })

  /** Ends it as a crash would. Calls that it has not answered reject. */
  async function kill() {
    child.kill('SIGKILL')
    await exited
  }
  onTestFinished(kill)
  await replyTo(0)

  return {
    /** Runs the worker's handler of this name. */
    call(name, ...values) {
      const id = ++calls
      child.send({ id, name, values }, (error) => error && pending.get(id)?.reject(error))
      return replyTo(id)
    },
    kill,
    /** Closes the channel, and resolves with the exit code once nothing keeps the process alive. */
    async leave() {
      child.disconnect()
      return (await exited)[0]
    },
  }
}
