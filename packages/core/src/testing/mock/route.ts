import { assertDefinition, assertKnownKeys } from '../../errors/assert.ts'
import { ConnectionError, RestwrightError, TimeoutError } from '../../errors/errors.ts'
import { stringifyJson } from '../../http/json.ts'
import type { EventStream } from '../../model/event-stream.ts'
import type { Operation } from '../../model/operation.ts'
import type { Page } from '../../model/pagination.ts'
import type { TransportResponse } from '../../plugins/transport.ts'
import type { MaybePromise } from '../../util/async/maybe-promise.ts'
import { isStream } from '../../util/async/streams.ts'
import { asBytes, isBlob } from '../../util/data/body-kinds.ts'
import type { Events } from '../api-form/event-form.ts'
import { bytesOf } from '../requests/body.ts'
import type { SentRequest } from '../requests/sent-request.ts'
import { toApiResponse } from './api-form.ts'
import type { MockResponse, ReplyOptions } from './response.ts'

type Given<T> = T | ((request: SentRequest) => MaybePromise<T>)
/** Unlike `unknown`, it leaves a function's parameter typed. */
type AnyBody = object | string | number | bigint | boolean | null | undefined
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
type ToNumber<Text> = Text extends `${infer Value extends number}` ? Value : never
type FailureStatus = ToNumber<`${3 | 4 | 5}${Digit}${Digit}`>

/** Fields may be left out, since a result's type does not say which are computed or have a default. */
type Loose<T> = T extends Date | URL | Blob | ArrayBufferView | ReadableStream
  ? T
  : T extends readonly (infer Item)[]
    ? readonly Loose<Item>[]
    : { [Name in keyof T]?: Loose<T[Name]> }
type Replied<Result> =
  Result extends Page<unknown>
    ? Loose<Result> & { items: unknown }
    : Result extends EventStream<infer Event>
      ? Events<Loose<Event>>
      : Loose<Result>

/** The answers to the requests that match. Each method adds one to a sequence, whose last repeats. */
export interface MockRoute<Result = unknown> {
  /** For an operation, `body` is what the call is to return, in the app's form. For a pattern, the API's form. */
  reply(body?: Given<unknown extends Result ? AnyBody : Replied<Result>>, options?: ReplyOptions): this
  /** The body of a failure is always in the API's form. */
  reply(body: Given<AnyBody>, options: ReplyOptions & { status: FailureStatus }): this
  /** Answers with exactly this response. A function can choose the status by the request. */
  respond(response: Given<MockResponse>): this
  /** Fails with a ConnectionError. `sent: false` is a request that never left, which even a POST may repeat. */
  connectionError(options?: { sent?: boolean; delay?: number }): this
  /** Fails with a TimeoutError, without waiting for the client's `timeout`. */
  timeout(options?: { delay?: number }): this
}

export type Answer = (request: SentRequest, signal: AbortSignal) => Promise<TransportResponse>

const OPTIONS = ['status', 'headers', 'delay']

/** A route that adds its answers to `answers`. */
export function createRoute(answers: Answer[], operation: Operation | undefined): MockRoute {
  function add(delay: number | undefined, answer: Answer): MockRoute {
    answers.push(async (request, signal) => {
      await wait(delay, signal)
      return answer(request, signal)
    })
    return route
  }

  const route: MockRoute = {
    reply(given: unknown, options: ReplyOptions = {}) {
      assertResponse(options, OPTIONS)
      const isResult = operation && (options.status ?? 200) < 300
      return add(options.delay, async (request) => {
        const response = { ...options, body: await valueOf(given, request) }
        return toWire(
          isResult ? await blamingTest(() => toApiResponse(operation, response, request)) : response,
        )
      })
    },
    respond: (given) =>
      add(undefined, async (request, signal) => {
        const response = await valueOf(given, request)
        assertResponse(response, [...OPTIONS, 'body'])
        await wait(response.delay, signal)
        return toWire(response)
      }),
    connectionError: ({ sent = true, delay } = {}) =>
      add(delay, () => Promise.reject(new ConnectionError('the connection failed, as mocked', { sent }))),
    timeout: ({ delay } = {}) =>
      add(delay, () => Promise.reject(new TimeoutError('no answer in time, as mocked'))),
  }
  return route
}

function assertResponse(response: MockResponse, keys: readonly string[]): void {
  assertKnownKeys(response, keys, 'mock')
  const { status = 200, delay = 0 } = response
  assertDefinition(
    Number.isInteger(status) && status >= 200 && status < 600,
    'mock',
    '"status" must be from 200 to 599',
  )
  assertDefinition(delay >= 0 && delay < 2 ** 31, 'mock', '"delay" must be a number of milliseconds')
}

async function valueOf<T>(given: Given<T>, request: SentRequest): Promise<T> {
  return typeof given === 'function' ? blamingTest(() => (given as (sent: SentRequest) => T)(request)) : given
}

/** The pipeline would take what a test's own function throws for a broken connection, and retry it. */
export async function blamingTest<T>(run: () => MaybePromise<T>): Promise<T> {
  try {
    return await run()
  } catch (cause) {
    if (cause instanceof RestwrightError) throw cause
    throw new RestwrightError(`a function given to the mock threw: ${String(cause)}`, { cause })
  }
}

async function toWire({ status = 200, headers: given = {}, body }: MockResponse): Promise<TransportResponse> {
  const headers = Object.fromEntries(
    Object.entries(given).map(([name, value]) => [name.toLowerCase(), String(value)]),
  )
  const typed = (type: string, content: string | Uint8Array): TransportResponse => ({
    status,
    headers: { 'content-type': type, ...headers },
    body: content,
  })
  if (body === undefined) return { status, headers }
  if (isStream(body)) return { status, headers, body: body as ReadableStream<Uint8Array> }
  if (typeof body === 'string') return typed('text/plain; charset=utf-8', body)
  if (isBlob(body)) return typed(body.type || 'application/octet-stream', await bytesOf(body))
  const bytes = asBytes(body)
  return bytes
    ? typed('application/octet-stream', bytes.slice())
    : typed('application/json', stringifyJson(body))
}

function wait(delay: number | undefined, signal: AbortSignal): Promise<void> | undefined {
  if (!delay) return undefined
  return new Promise((resolve, reject) => {
    if (signal.aborted) throw signal.reason
    const timer = setTimeout(resolve, delay)
    signal.addEventListener('abort', () => {
      clearTimeout(timer)
      reject(signal.reason)
    })
  })
}
