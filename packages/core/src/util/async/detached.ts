import { AsyncLocalStorage } from 'node:async_hooks'

/**
 * Runs `work` outside the caller's async context. A timer, a connection or a listener that outlives a call would
 * otherwise hand that call's request to whatever it triggers later. Node only: other code takes it from `#platform`.
 */
export const detached: <T>(work: () => T) => T = AsyncLocalStorage.snapshot()
