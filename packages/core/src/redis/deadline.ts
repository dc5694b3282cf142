/**
 * Rejects when `answer` takes longer than `time`. A busy event loop is not held against Redis: the clock starts once
 * the command is written, and what has arrived is read before the verdict.
 */
export function withDeadline<T>(answer: Promise<T>, time: number, { ref = true } = {}): Promise<T> {
  return new Promise((resolve, reject) => {
    let timer: NodeJS.Timeout | undefined
    const expire = (): void => reject(Object.assign(new Error('no answer in time'), { code: 'ETIMEDOUT' }))
    const start = setImmediate(() => {
      timer = setTimeout(() => setImmediate(expire), time)
      if (!ref) timer.unref()
    })
    void answer.then(resolve, reject).finally(() => {
      clearImmediate(start)
      clearTimeout(timer)
    })
  })
}
