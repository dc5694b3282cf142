import type { PathTarget } from '../../paths/targets.ts'

export const LIVE_PATH = '/~live'

/** The stream's name in a guard's `getHandler().name`, and in a client's events. */
export const LIVE_OPERATION = '$live'

/** On a stream, a tab's random name. On a write, that name, a dot and the write's number. */
export const ORIGIN_HEADER = 'restwright-origin'

/** The first message of a stream. Both values are milliseconds. */
export interface LiveGreeting {
  /** The longest silence on a healthy stream. */
  readonly heartbeat: number
  /** For how long nothing that is exposed has been invalidated. */
  readonly quiet: number
}

export interface LiveChange {
  readonly targets: readonly PathTarget[]
  /** The number of the reader's own write. No one else is told of it. */
  readonly origin?: number | undefined
}
