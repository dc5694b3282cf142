import * as oauth from 'oauth4webapi'
import { detached } from '#platform'
import { RestwrightError, TimeoutError } from '../errors/errors.ts'
import type { Host } from '../plugins/host.ts'
import { adoptTransport } from '../transport/adopt.ts'
import { fetchTransport } from '../transport/fetch.ts'
import { withinTime } from '../util/async/cancellation.ts'
import { OAuthError } from './oauth-error.ts'
import type { OAuthOptions } from './options.ts'

const MAX_BODY_SIZE = 1024 * 1024

interface FetchInit {
  method: string
  headers: Record<string, string>
  body?: URLSearchParams | undefined
}

interface RequestOptions {
  [oauth.allowInsecureRequests]: true
  [oauth.customFetch]: (url: string, init: FetchInit) => Promise<Response>
}

/** Makes oauth4webapi send through a transport, which follows no redirect. */
export function through(host: Host | undefined, options: OAuthOptions, operation: string): RequestOptions {
  const { timeout = 10_000 } = options
  const transport = host?.transport ?? adoptTransport(options.transport ?? fetchTransport())

  async function send(url: string, { method, headers, body }: FetchInit): Promise<Response> {
    // Not the call's signal: other calls wait for this answer, and it may hold the only refresh token.
    const controller = new AbortController()
    const sending = transport.send({
      api: host?.api ?? 'oauth',
      operation,
      template: new URL(url).pathname,
      method,
      url,
      headers,
      body: body?.toString(),
      stream: false,
      maxBodySize: MAX_BODY_SIZE,
      signal: controller.signal,
    })
    const late = (): unknown => {
      const error = new TimeoutError(`no whole answer within ${timeout} ms`)
      queueMicrotask(() => controller.abort(error))
      return error
    }
    const { status, body: answer } = await withinTime(sending, timeout, late)
    const init = { status, headers: { 'content-type': 'application/json' } }
    return new Response([204, 205, 304].includes(status) ? null : (answer as BodyInit | undefined), init)
  }

  return {
    // Each URL has been checked already, by a rule that knows of loopback.
    [oauth.allowInsecureRequests]: true,
    [oauth.customFetch]: (url, init) =>
      detached(() => send(url, init)).catch((cause: unknown) => {
        // A test's transport says why it has no answer, which is what the test's author needs to read.
        const explains = cause instanceof RestwrightError && /^(UNMATCHED_REQUEST|FIXTURE)$/.test(cause.code)
        throw new OAuthError(explains ? cause.message : 'the authorization server gave no answer', { cause })
      }),
  }
}

/** Keeps only the message of a foreign error: the causes of oauth4webapi's hold the tokens and the code. */
export function withoutCause(doing: string, error: unknown): RestwrightError {
  if (error instanceof RestwrightError) return error
  return new OAuthError(`${doing}: ${(error as Error).message}`)
}
