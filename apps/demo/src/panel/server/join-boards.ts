import type { EventEmitter } from 'node:events'
import type { Message } from '../messages.ts'
import type { Board } from './board.ts'

/** Either end of the channel between a process and its child. */
interface Channel extends Pick<EventEmitter, 'on'> {
  send?(message: object, onSent: (error: Error | null) => void): unknown
}

/** Keeps a board in step with the one in the other process, so each panel shows both instances. */
export function joinBoards(board: Board, channel: Channel): void {
  // With a callback, a channel that has just closed is no crash.
  const forward = (panel: Message): unknown => channel.send?.({ panel }, () => {})
  board.subscribe(forward)
  channel.on('message', ({ panel }: { panel?: Message }) => panel && board.publish(panel, forward))
}
