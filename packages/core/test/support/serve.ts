/** What the test gave to `startWorker`. */
export const workerArgs = JSON.parse(process.argv[2])

/** In a worker: answers the test's `call(name, ...values)` with `handlers[name](...values)`. */
export function serve(handlers) {
  const answer = async ({ id, name, values }) => {
    try {
      process.send({ id, result: await handlers[name](...values) })
    } catch (error) {
      process.send({ id, error: { name: error.name, message: error.message, code: error.code } })
    }
  }
  process.on('message', (message) => void answer(message))
  process.send({ id: 0 })
}
