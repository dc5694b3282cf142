export type RunInContext = <T>(work: () => T | PromiseLike<T>) => Promise<T>

/**
 * Returns a function that runs work in the present async context, where an app's `AsyncLocalStorage` has its user.
 * A promise's callback keeps the context in which it was registered, so this needs no module of Node's.
 */
export function captureContext(): RunInContext {
  const queue: (() => void)[] = []
  let wake: () => void
  function listen(): void {
    void new Promise<void>((resolve) => (wake = resolve)).then(runQueued)
  }
  function runQueued(): void {
    listen()
    for (const run of queue.splice(0)) run()
  }
  listen()
  return (work) =>
    new Promise((resolve, reject) => {
      queue.push(() => void Promise.resolve().then(work).then(resolve, reject))
      wake()
    })
}
