import { InputError, invalidInput, locate, ParseError } from '../errors/errors.ts'
import type { GatewayRunner } from '../gateway/browser/parts.ts'
import { addressOf } from '../gateway/browser/write-input.ts'
import { fileNameOf } from '../gateway/protocol/file-name.ts'
import { downloadRouteOf, isDownloadable } from '../gateway/protocol/file-wire.ts'
import { destinationAt, routeOf } from '../model/gateway-route.ts'
import { toWireParams } from '../gateway/protocol/wire.ts'
import { OPERATION_HEADER } from '../gateway/protocol/wire.ts'
import { mergeHeaders } from '../http/headers.ts'
import type { ApiResponse } from '../http/response.ts'
import { needs } from '../model/features.ts'
import { openHeaders } from '../model/input/parameters.ts'
import { type Operation, type OperationInput, siteOf } from '../model/operation.ts'
import type { Runner } from '../model/runner.ts'
import type { CallOptions } from '../model/settings/call-options.ts'
import { fillTemplate } from '../paths/path-template.ts'
import { declaredSize } from '../transport/read-body.ts'
import { discardStream } from '../util/async/streams.ts'
import { isWhole } from '../util/data/whole-number.ts'
import { bindingOf } from './binding.ts'
import type { EndpointClient, OptionsArgument } from './endpoint-client.ts'

/** What `download` takes beside the endpoint's input. */
export interface DownloadOptions extends CallOptions {
  /** The first byte and the last, counted from 0. An API may ignore it, which `Download.range` shows. */
  range?: { start: number; end?: number } | undefined
}

/** A file that is on its way. Read `body` to its end, cancel it, or call `blob`. */
export interface Download {
  readonly body: ReadableStream<Uint8Array>
  readonly name: string | undefined
  /** Such as `application/pdf`. */
  readonly type: string
  /** The number of bytes in `body`, where the API tells it. */
  readonly size: number | undefined
  /** Set where `body` is only a part of the file. */
  readonly range:
    | { readonly start: number; readonly end: number; readonly total: number | undefined }
    | undefined
  /** HTML, SVG and other XML lose their type, since the URL of a Blob would run them as a page of the app. */
  blob(): Promise<Blob>
}

/**
 * Streams the answer of a read with `responseFormat: 'binary'`, directly or through a gateway.
 *
 * @example
 * const { name, body } = await download(client.files.content, { params: { id: 7 } })
 */
export async function download<Input>(
  endpoint: EndpointClient<Input, unknown>,
  ...[given]: OptionsArgument<NoInfer<Input> & DownloadOptions>
): Promise<Download> {
  const { runner, operation, url } = targetOf(endpoint)
  const { range, ...input } = (given ?? {}) as OperationInput & DownloadOptions
  if (range && !(isWhole(range.start, 0) && isWhole(range.end ?? range.start, range.start)))
    throw locate(invalidInput('range', 'takes whole numbers, with "start" at most "end"'), siteOf(operation))
  const wanted = range && { range: `bytes=${range.start}-${range.end ?? ''}` }
  const options = {
    ...input,
    headers: mergeHeaders(mergeHeaders({}, input.headers), wanted),
    stream: true,
    $file: true,
  }
  const response = (await runner.run(operation, input, options)) as ApiResponse
  const { headers } = response
  if (!response.ok || (url !== undefined && response.body && !headers[OPERATION_HEADER])) {
    discardStream(response.body)
    throw locate(new ParseError("the answer is not the file; check the client's URL"), siteOf(operation))
  }
  // Middleware may have answered with bytes.
  let body = response.body ?? new Blob([response.bytes()]).stream()
  if (url !== undefined && input.signal)
    body = body.pipeThrough(new TransformStream(), { signal: input.signal })
  const type = response.mediaType || 'application/octet-stream'
  const [, start, end, total] = /(\d+)-(\d+)\/(\d+)?/.exec(headers['content-range'] ?? '') ?? []
  const isPart = response.status === 206 && start !== undefined
  return {
    body,
    name: fileNameOf(headers['content-disposition']),
    type,
    size: declaredSize(headers),
    range: isPart
      ? { start: Number(start), end: Number(end), total: total ? Number(total) : undefined }
      : undefined,
    async blob() {
      const isActive = /html|[/+]xml$|xsl|^multipart\/|unknown|[*,]/.test(type)
      return new Blob([await new Response(body).blob()], {
        type: isActive ? 'application/octet-stream' : type,
      })
    },
  }
}

/**
 * The gateway's address of a file, for a link, an image or a video. The browser sends cookies there, and none of the
 * client's `headers` or `auth`.
 *
 * @example
 * const href = downloadUrl(client.files.content, { params: { id: 7 } })
 */
export function downloadUrl<Input>(
  endpoint: EndpointClient<Input, unknown>,
  ...[given]: OptionsArgument<NoInfer<Input>>
): string {
  const { operation, url } = targetOf(endpoint)
  const route = downloadRouteOf(routeOf(operation))
  if (url === undefined || route.method !== 'GET')
    throw new InputError(
      `${operation.api}.${operation.name}: only a gateway client's GET has a URL for a browser`,
    )
  const { params: own, query, headers } = (given ?? {}) as OperationInput
  const params = toWireParams(operation, own)
  fillTemplate(operation.template, params)
  return (
    url.replace(/\/$/, '') +
    addressOf(destinationAt(route), { params, query, headers: openHeaders(operation.headers, headers) })
  )
}

function targetOf(endpoint: object): { runner: Runner; operation: Operation; url: string | undefined } {
  const { runner, operation } = bindingOf(endpoint)
  const { parts, url } = runner as Partial<GatewayRunner>
  if (parts) needs(parts.destinationOf, 'files', `${runner.api.name}: a download`)
  if (operation && isDownloadable(operation)) return { runner, operation, url }
  throw new InputError(`a download is a read with responseFormat: 'binary' and no "response" schema`)
}
