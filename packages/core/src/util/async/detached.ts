import { AsyncResource } from 'node:async_hooks'

const NAME = 'Restwright'
/** Where a resource keeps its stores: one key for each up to Node 22, and one for all of them since. */
const STORES = /^(kResourceStore|context_frame)$/

// This module may be first imported inside a request, and Node has no public way to leave every store at once.
const root = new AsyncResource(NAME)
for (const key of Object.getOwnPropertySymbols(root))
  if (STORES.test(key.description ?? '')) Reflect.set(root, key, undefined)

/**
 * Runs `work` outside the caller's async context. A timer, a connection or a listener that outlives a call would
 * otherwise hand that call's request to whatever it triggers later. Node only: other code takes it from `#platform`.
 */
export function detached<T>(work: () => T): T {
  // In a resource of its own, since `enterWith` would mark the shared one for good.
  return root.runInAsyncScope(() => new AsyncResource(NAME).runInAsyncScope(work))
}
