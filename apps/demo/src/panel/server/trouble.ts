import type { RequestHandler } from 'express'
import type { Board } from './board.ts'

const SLOW = 1500
/** Long enough to see an optimistic change before it is taken back. */
const FAILING_WRITE = 700

/** Makes the upstream behave as the panel's switch says. Nothing is random, so each visit goes the same way. */
export function trouble(board: Board): RequestHandler {
  const failedLastTime = new Set<string>()
  board.subscribe(({ type }) => type === 'mode' && failedLastTime.clear())

  function failsInTurn(line: string): boolean {
    if (failedLastTime.delete(line)) return false
    failedLastTime.add(line)
    return true
  }

  return ({ method, url }, response, next) => {
    const { mode } = board.state
    if (mode === 'down' || (mode === 'flaky' && failsInTurn(`${method} ${url}`))) {
      const fail = (): unknown => response.status(503).json({ message: 'Try again later.' })
      setTimeout(fail, method === 'GET' ? 0 : FAILING_WRITE).unref()
    } else if (mode === 'slow') setTimeout(next, SLOW).unref()
    else next()
  }
}
