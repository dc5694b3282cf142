// The program that forkInstance runs.
import { once } from 'node:events'
import type { Order, Report } from './fork-instance.ts'
import { Board } from './panel/server/board.ts'
import { joinBoards } from './panel/server/join-boards.ts'
import { startInstance } from './start-instance.ts'

// Ctrl-C reaches this process too. It waits for the first one to let go.
process.on('SIGINT', () => {})
const released = once(process, 'disconnect')
const report = (message: Report): unknown => process.connected && process.send?.(message)

const [{ port, settings }] = (await once(process, 'message')) as [Order]
const board = new Board({ isFirst: false })
const instance = await startInstance(port, settings, board).catch(
  ({ message, code }: NodeJS.ErrnoException) => {
    report({ message, code })
  },
)
if (instance) {
  report({ url: instance.url })
  joinBoards(board, process)
}
await released
await instance?.stop()
