import { TimeoutError } from '../../errors/errors.ts'
import { PlainResponse } from '../../http/plain-response.ts'
import { needs } from '../../model/features.ts'
import { INPUT_KEYS } from '../../model/operation.ts'
import { exchange } from './exchange.ts'
import { type Layer, timeoutOf } from './layers.ts'
import type { CallParts } from './parts.ts'

/** What a call may hold beside its input: settings that need no stage, and what walks and drafts pass on. */
const PLAIN = /^(signal|timeout|cache|wanted|edited|max(Item|Page)s|concurrency|allLimit)$/

/** A setting that has no effect must not pass: a call would go out without its `auth`. */
function checkSettings(settings: Layer, api: string, ownKeys: readonly string[]): void {
  for (const [key, value] of Object.entries(settings))
    needs(
      value === undefined || PLAIN.test(key) || [...ownKeys, ...INPUT_KEYS].includes(key),
      'stages',
      `${api}: "${key}"`,
    )
}

/** One attempt, with a time-out and a signal. */
export const plainParts: Pick<CallParts, 'checkSettings' | 'openPassage'> = {
  checkSettings,
  openPassage({ api }, layers, operation) {
    const own = layers.at(-1)!
    checkSettings(own, api.name, [])
    const call = { attempt: 1, mayHaveChanged: false }
    return {
      call,
      async send(request) {
        const controller = new AbortController()
        const timeout = timeoutOf(api, layers, operation)
        const abort = (): void => controller.abort(own.signal!.reason)
        const late = (): void => controller.abort(new TimeoutError(`no whole answer within ${timeout} ms`))
        own.signal?.throwIfAborted()
        own.signal?.addEventListener('abort', abort)
        const timer = timeout ? setTimeout(late, timeout) : undefined
        try {
          return await exchange(layers[0], request, call, controller.signal, PlainResponse)
        } finally {
          clearTimeout(timer)
          own.signal?.removeEventListener('abort', abort)
        }
      },
    }
  },
}
