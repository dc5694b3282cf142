import { closingOf } from '../../call/closing.ts'
import type { CallParts } from './parts.ts'
import { readStream } from './read-stream.ts'

export const streamParts: Pick<CallParts, 'readStream' | 'close'> = {
  readStream,
  close: ({ events }) => closingOf(events).cancel(undefined),
}
