import { HttpError } from '../../../http/http-errors.ts'
import { unmapped } from '../../../http/mapped-errors.ts'
import type { ApiResponse } from '../../../http/response.ts'
import type { OperationInput } from '../../../model/operation.ts'
import type { Runner } from '../../../model/runner.ts'
import type { ExecuteOptions } from '../../../pipeline/execute.ts'
import type { Cancellation } from '../../../util/async/cancellation.ts'
import { readerOf } from '../../../util/async/streams.ts'
import { fileNameOf } from '../../protocol/file-name.ts'
import { OPERATION_HEADER } from '../../protocol/wire.ts'
import { failure, type GatewayAnswer, type SendStream } from '../failure.ts'
import type { GatewayRequest } from '../read-input.ts'
import type { ServedRoute } from '../route-table.ts'
import { writePaced } from '../stream.ts'

/** Whatever a file holds, it is saved or embedded, and never runs with the app's origin. */
const HARMLESS = {
  'content-security-policy': "sandbox; default-src 'none'",
  'x-content-type-options': 'nosniff',
  // Compression would upset ranges, and nginx would read the whole file ahead.
  'cache-control': 'no-store, no-transform',
  'x-accel-buffering': 'no',
}

/** They speak of the bytes as they were sent, so mean nothing once those are decompressed. */
const OF_THE_BYTES = ['content-length', 'content-range', 'accept-ranges', 'etag']

/** Answers with the API's bytes as they come, or with the range of them that was asked for. */
export async function serveDownload(
  runner: Runner,
  route: ServedRoute,
  request: GatewayRequest,
  input: OperationInput,
  options: ExecuteOptions,
  hangUp: Cancellation,
): Promise<GatewayAnswer> {
  const headers = { 'accept-encoding': 'identity', ...rangeOf(request) }
  const streaming: ExecuteOptions = { ...options, signal: hangUp.signal, headers, stream: true }
  let response: ApiResponse
  try {
    response = (await runner.run(route.operation, input, streaming)) as ApiResponse
  } catch (thrown) {
    const error = unmapped(thrown)
    if (!(error instanceof HttpError) || error.status !== 416) throw thrown
    const answer = failure(416)
    return { ...answer, headers: { ...answer.headers, ...pick(error.response.headers, ['content-range']) } }
  }
  // With `redirect: 'manual'`, the answer need not be the file.
  if (!response.ok) return failure(502)
  const given = response.headers
  const isAsSent = (given['content-encoding'] ?? 'identity') === 'identity'
  return {
    status: response.status === 206 ? 206 : 200,
    headers: {
      ...pick(given, ['last-modified', ...(isAsSent ? OF_THE_BYTES : [])]),
      ...HARMLESS,
      'content-type': typeOf(given['content-type']),
      'content-disposition': dispositionOf(fileNameOf(given['content-disposition'])),
      [OPERATION_HEADER]: route.wireName,
    },
    body: undefined,
    // Middleware may have answered with bytes.
    stream: pump(response.body ?? new Blob([response.bytes()]).stream(), hangUp),
  }
}

/** One range only: HTTP lets a server answer any other with the whole file. */
function rangeOf({ headers }: GatewayRequest): Record<string, string> | undefined {
  return /^bytes=(\d+-\d*|-\d+)$/i.test(String(headers.range))
    ? pick(headers, ['range', 'if-range'])
    : undefined
}

function pick(headers: GatewayRequest['headers'], names: readonly string[]): Record<string, string> {
  return Object.fromEntries(names.flatMap((name) => (headers[name] ? [[name, String(headers[name])]] : [])))
}

/** One type only, since a browser takes the last of a list. A script or a style sheet would pass for the app's own. */
function typeOf(given: string = ''): string {
  const type = /^[\w.+-]+\/[\w.+-]+/.exec(given)?.[0].toLowerCase() ?? 'application/octet-stream'
  const charset = /;\s*charset="?([\w.:-]+)/i.exec(given)?.[1]
  const isCode = /(java|ecma|j|live)script|^text\/css$|xsl/.test(type)
  return `${isCode ? 'text/plain' : type}${charset ? `; charset=${charset}` : ''}`
}

function dispositionOf(name: string | undefined): string {
  if (name === undefined) return 'attachment'
  const escaped = encodeURIComponent(name).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`)
  return `attachment; filename="${name.replace(/[^ -~]|["%]/g, '_')}"; filename*=UTF-8''${escaped}`
}

function pump(body: ReadableStream<Uint8Array>, gone: Cancellation): SendStream {
  return async (sink, describe) => {
    const reader = readerOf(body)
    try {
      for (let next = await reader.next(); !next.done; next = await reader.next())
        await writePaced(sink, next.value!, gone)
      sink.end()
    } catch (error) {
      // For the log: the browser can learn only that the file was cut.
      if (!gone.cancelled) describe(error)
      sink.destroy()
    } finally {
      reader.close()
    }
  }
}
