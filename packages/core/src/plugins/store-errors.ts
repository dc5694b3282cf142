import { ignore } from '../util/async/maybe-promise.ts'

interface ErrorSource {
  on?(event: 'error', listener: (error: unknown) => void): unknown
}

const heard = new WeakSet<ErrorSource>()

/**
 * Keyv 6 throws an `error` event that no one hears, so a connection that breaks while the store is idle would end the
 * process. This listener stays for good: one for each store, holding on to nothing.
 */
export function surviveErrorsOf(keyv: ErrorSource): void {
  if (heard.has(keyv)) return
  heard.add(keyv)
  keyv.on?.('error', ignore)
}
