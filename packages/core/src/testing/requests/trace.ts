import { assertDefinition, assertKnownKeys } from '../../errors/assert.ts'
import type { Transport, TransportResponse } from '../../plugins/transport.ts'
import { fetchTransport } from '../../transport/fetch.ts'
import { isStream } from '../../util/async/streams.ts'
import { assertRedactOptions, type RedactOptions, Redactor } from '../redaction/redactor.ts'
import { bytesOf, decodeBytes, headersOf } from './body.ts'
import { type SentRequest, toSentRequest } from './sent-request.ts'

/** One attempt, with its secrets redacted. While it is under way it has only a `request`. */
export interface TraceEntry {
  request: SentRequest
  response?: { status: number; headers: Record<string, string>; body: unknown }
  error?: unknown
  /** Milliseconds until the transport answered or failed. */
  duration?: number
}

/** A transport that notes each request that passes through it. */
export interface Tracer extends Transport {
  /** In the order in which the requests began. */
  readonly entries: readonly TraceEntry[]
  reset(): void
}

/**
 * Records what passes through a transport, which is `fetchTransport()` by default. Streams pass unread.
 *
 * @example
 * const transport = trace(createMock())
 * await createClient(blog, { baseUrl, transport }).posts.get(7)
 * console.log(transport.entries)
 */
export function trace(
  transport: Transport = fetchTransport(),
  options: { redact?: RedactOptions } = {},
): Tracer {
  assertDefinition(typeof transport?.send === 'function', 'trace()', 'expected a transport')
  assertKnownKeys(options, ['redact'], 'trace()')
  assertRedactOptions(options.redact ?? {}, 'trace(): redact')
  const redactor = new Redactor().add(options.redact ?? {})
  const entries: TraceEntry[] = []

  async function describe(response: TransportResponse): Promise<Required<TraceEntry>['response']> {
    const { status, body } = response
    const headers = headersOf(response)
    const type = headers['content-type'] ?? (typeof body === 'string' ? 'text/plain' : undefined)
    const decoded = isStream(body) ? undefined : decodeBytes(await bytesOf(body), type)
    // A first pass learns the secrets, whose echoes may come before them.
    redactor.value(decoded)
    return { status, headers: redactor.headers(headers), body: redactor.value(decoded) }
  }

  return {
    entries,
    reset: () => void entries.splice(0),
    async send(request) {
      const sent = toSentRequest(request, await bytesOf(isStream(request.body) ? undefined : request.body))
      const entry: TraceEntry = { request: redactor.study(request, sent).request(sent) }
      entries.push(entry)
      const startedAt = performance.now()
      const fail = (error: unknown): void => {
        entry.error ??= error
        entry.duration ??= performance.now() - startedAt
      }
      // The call ends at the abort, even where the transport ignores it.
      const onAbort = (): void => fail(request.signal.reason)
      request.signal.addEventListener('abort', onAbort)
      try {
        const response = await transport.send(request)
        entry.duration ??= performance.now() - startedAt
        entry.response = await describe(response)
        return response
      } catch (error) {
        fail(error)
        throw error
      } finally {
        request.signal.removeEventListener('abort', onAbort)
      }
    },
  }
}
