import type { ApiOperation } from '../../definition/api/handles.ts'
import { assertDefinition } from '../../errors/assert.ts'
import { stringifyJson } from '../../http/json.ts'
import type { AnswerOf } from '../../model/job.ts'
import type { Transport } from '../../plugins/transport.ts'
import { isPlainObject, mapValues } from '../../util/data/objects.ts'
import { MockAssertionError, UnmatchedRequestError } from '../errors.ts'
import { Redactor } from '../redaction/redactor.ts'
import { bytesOf } from '../requests/body.ts'
import { nearest, shorten } from '../requests/nearest.ts'
import { type SentRequest, toSentRequest } from '../requests/sent-request.ts'
import { bySpecificity, type Matcher, type RequestMatcher, toMatcher } from './matcher.ts'
import { type Answer, blamingTest, createRoute, type MockRoute } from './route.ts'

type Check = (request: SentRequest) => boolean

/** What `createMock` gives: a transport that answers from the routes that a test adds. */
export interface Mock extends Transport {
  /** Adds a route. Of those that match a request, the most specific answers, and the later among equals. */
  on<Result, Input = unknown>(operation: ApiOperation<Input, Result>): MockRoute<AnswerOf<Input, Result>>
  on(matcher: RequestMatcher): MockRoute
  /** Every attempt, matched or not, with its credentials. */
  readonly calls: readonly SentRequest[]
  assertSent(matcher: RequestMatcher, check?: Check): void
  assertNotSent(matcher: RequestMatcher, check?: Check): void
  /** Counts every request, or those that match. */
  assertSentCount(count: number, matcher?: RequestMatcher): void
  assertNothingSent(): void
  /** Forgets the routes and the calls. */
  reset(): void
}

interface Route extends Matcher {
  readonly answers: Answer[]
  used: number
}

const CALLS_SHOWN = 20

/**
 * A transport that answers from routes, and never reaches the network.
 *
 * @example
 * const mock = createMock()
 * mock.on('GET /posts/*').reply({ id: 7, title: 'Hello' })
 * await createClient(blog, { baseUrl, transport: mock }).posts.get(7)
 * mock.assertSent(blog.posts.get)
 */
export function createMock(): Mock {
  const routes: Route[] = []
  const calls: SentRequest[] = []
  let redactor = new Redactor()

  function assertCount(
    holds: (count: number) => boolean,
    wanted: string,
    target?: RequestMatcher,
    check?: Check,
  ): void {
    const matcher = target === undefined ? undefined : toMatcher(target)
    const count = calls.filter((call) => (!matcher || matcher.test(call)) && (!check || check(call))).length
    if (holds(count)) return
    const subject = `${matcher ? ` for ${redactor.text(matcher.label)}` : ''}${check ? ' passing the check' : ''}`
    const lines = calls.slice(0, CALLS_SHOWN).map((call) => describe(redactor.request(call)))
    if (calls.length > CALLS_SHOWN) lines.push(`and ${calls.length - CALLS_SHOWN} more`)
    const sent = lines.length > 0 ? `Sent:\n  ${lines.join('\n  ')}` : 'Nothing was sent.'
    throw new MockAssertionError(`expected ${wanted}${subject}, but found ${count}. ${sent}`)
  }

  return {
    calls,
    on(target: RequestMatcher) {
      const answers: Answer[] = []
      routes.push({ ...toMatcher(target), answers, used: 0 })
      return createRoute(answers, (target as Partial<ApiOperation>).$operation)
    },
    async send(request) {
      const sent = toSentRequest(request, await bytesOf(request.body))
      redactor.study(request, sent)
      calls.push(sent)
      const matching = await blamingTest(() =>
        routes.filter((route) => route.answers.length > 0 && route.test(sent)),
      )
      const route = matching.toSorted(bySpecificity).at(-1)
      if (route) return route.answers[Math.min(route.used++, route.answers.length - 1)]!(sent, request.signal)

      const shown = redactor.request(sent)
      const labels = routes.map(
        ({ label, answers }) => redactor.text(label) + (answers.length > 0 ? '' : ', which has no reply'),
      )
      const error = new UnmatchedRequestError(
        `no mock matches ${describe(shown)}`,
        nearest(`${shown.method} ${shown.path}`, labels),
      )
      // Named here, because the pipeline would add the URL again, less thoroughly redacted.
      throw Object.assign(error, {
        api: sent.api,
        operation: sent.operation,
        method: sent.method,
        url: shown.url,
      })
    },
    assertSent: (matcher, check) => assertCount((count) => count > 0, 'a request', matcher ?? '', check),
    assertNotSent: (matcher, check) =>
      assertCount((count) => count === 0, 'no request', matcher ?? '', check),
    assertSentCount(wanted, matcher) {
      assertDefinition(Number.isInteger(wanted), 'mock.assertSentCount', 'the count comes first')
      assertCount((count) => count === wanted, `${wanted} request${wanted === 1 ? '' : 's'}`, matcher)
    },
    assertNothingSent: () => assertCount((count) => count === 0, 'no request'),
    reset() {
      routes.length = calls.length = 0
      redactor = new Redactor()
    },
  }
}

function describe({ api, operation, method, url, body }: SentRequest): string {
  const content = body === undefined ? '' : ` ${shorten(stringifyJson(withoutBytes(body)))}`
  return `${method} ${url}${content} (${api}.${operation})`
}

function withoutBytes(value: unknown): unknown {
  if (ArrayBuffer.isView(value)) return `${value.byteLength} bytes`
  if (Array.isArray(value)) return value.map(withoutBytes)
  return isPlainObject(value) ? mapValues(value, withoutBytes) : value
}
