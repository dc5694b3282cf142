import { fork } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import type { Board } from './panel/server/board.ts'
import { joinBoards } from './panel/server/join-boards.ts'
import type { Settings } from './server/settings.ts'
import type { Instance } from './start-instance.ts'

const PROGRAM = fileURLToPath(new URL('../dist/second-instance.js', import.meta.url))

export interface Order {
  readonly port: number
  readonly settings: Settings
}

export type Report = { url: string } | { message: string; code?: string | undefined }

/** Starts the app in a process of its own, which ends with this one. */
export async function forkInstance(port: number, settings: Settings, board: Board): Promise<Instance> {
  const child = fork(PROGRAM, { execArgv: [] })
  const exited = once(child, 'exit')
  // As a message, since every user of the machine can read a process's arguments.
  child.send({ port, settings } satisfies Order)
  const report = await Promise.race([
    once(child, 'message').then(([message]) => message as Report),
    exited.then((): Report => ({ message: 'The second instance ended before it was ready.' })),
  ])
  async function stop(): Promise<void> {
    if (child.connected) child.disconnect()
    await exited
  }
  if ('url' in report) {
    joinBoards(board, child)
    return { url: report.url, stop }
  }
  await stop()
  throw Object.assign(new Error(report.message), { code: report.code, port })
}
