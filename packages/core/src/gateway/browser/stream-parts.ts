import { closingOf } from '../../call/closing.ts'
import type { CallParts } from './parts.ts'

export const streamParts: Pick<CallParts, 'readStream' | 'close'> = {
  // Loaded on first use, so that other pages go without.
  readStream: async (response, call) => (await import('./read-stream.ts')).readStream(response, call),
  close: ({ events }) => closingOf(events).cancel(undefined),
}
