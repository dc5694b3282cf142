import { invalidInput, TimeoutError } from '../../errors/errors.ts'
import { readRetrySeconds } from '../../http/headers.ts'
import { PlainResponse } from '../../http/plain-response.ts'
import { needs } from '../../model/features.ts'
import { INPUT_KEYS } from '../../model/operation.ts'
import type { Outcome } from '../../model/runner.ts'
import { exchange } from './exchange.ts'
import { hideSecrets } from './hide-secrets.ts'
import { headersOf, type Layer, timeoutOf } from './layers.ts'
import type { CallParts, GatewayCall } from './parts.ts'
import { readAnswer } from './read-answer.ts'
import { prepare } from './run-call.ts'
import { writeBody } from './write-input.ts'

/** What a call may hold beside its input: settings that need no stage, and what walks and drafts pass on. */
const PLAIN = /^(signal|timeout|wanted|edited|max(Item|Page)s|concurrency|allLimit)$/

/** A setting that has no effect must not pass: a call would go out without its `auth`. */
function checkKeys(settings: Layer, api: string, isKnown: (key: string) => boolean): void {
  for (const [key, value] of Object.entries(settings))
    needs(value === undefined || isKnown(key), 'stages', `${api}: "${key}"`)
}

function checkSettings(settings: Layer, api: string, ownKeys: readonly string[]): void {
  checkKeys(settings, api, (key) => ['timeout', 'headers', ...ownKeys].includes(key))
}

/** One attempt, with a time-out and a signal. */
async function carry(call: GatewayCall): Promise<Outcome> {
  const { runner, layers, operation, request } = call
  const own = layers.at(-1)!
  checkKeys(own, runner.api.name, (key) => key === 'cache' || PLAIN.test(key) || INPUT_KEYS.includes(key))
  if (Object.keys(own.cache ?? {}).some((key) => key !== 'refresh'))
    throw invalidInput('cache', 'cannot cross a gateway')
  await prepare(call, headersOf)
  const body = writeBody(request.body)
  const controller = new AbortController()
  const timeout = timeoutOf(runner.api, layers, operation)
  const abort = (): void => controller.abort(own.signal!.reason)
  const late = (): void => controller.abort(new TimeoutError(`no whole answer within ${timeout} ms`))
  own.signal?.throwIfAborted()
  own.signal?.addEventListener('abort', abort)
  const timer = timeout ? setTimeout(late, timeout) : undefined
  try {
    const response = await exchange(
      layers[0],
      request,
      body,
      call.state,
      controller.signal,
      async (answer) => {
        const content = new Uint8Array(await answer.arrayBuffer())
        return new PlainResponse(
          answer.status,
          Object.fromEntries(answer.headers),
          content,
          hideSecrets(request.url, call),
        )
      },
    )
    return readAnswer(call, response, readRetrySeconds)
  } finally {
    clearTimeout(timer)
    own.signal?.removeEventListener('abort', abort)
  }
}

export const plainParts: Pick<CallParts, 'checkSettings' | 'carry'> = { checkSettings, carry }
