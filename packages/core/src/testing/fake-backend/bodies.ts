import type { Operation } from '../../definition/operation.ts'
import { readPath, withPath } from '../../http/dotted-path.ts'
import { DefinitionError } from '../../http/errors.ts'
import { parseJson, stringifyJson } from '../../http/json.ts'
import { encodeQuery } from '../../http/query.ts'
import type { TransportRequest, TransportResponse } from '../../http/transport.ts'
import { isObject } from '../../http/values.ts'
import { Refusal } from './refusal.ts'
import type { Values } from './wire-form.ts'

export interface Reply {
  readonly status: number
  readonly body?: unknown
  readonly headers?: Record<string, string>
}

export function isForm({ headers }: TransportRequest): boolean {
  return /^(multipart\/form-data|application\/x-www-form-urlencoded)/.test(headers['content-type'] ?? '')
}

export async function readBody({ bodyFormat }: Operation, request: TransportRequest): Promise<unknown> {
  const { body, headers } = request
  if (body === undefined || bodyFormat === 'binary') return body
  const type = headers['content-type'] ?? ''
  const read = (): Response => new Response(body as string, { headers: { 'content-type': type } })
  try {
    if (isForm(request)) return fromForm(await read().formData())
    if (typeof bodyFormat === 'object' && bodyFormat.decode) {
      const bytes = new Uint8Array(await read().arrayBuffer())
      return await bodyFormat.decode({
        headers,
        bytes: () => bytes,
        text: () => new TextDecoder().decode(bytes),
      })
    }
    return /json/.test(type) ? parseJson(typeof body === 'string' ? body : await read().text()) : body
  } catch {
    throw new Refusal(400, `the body is not ${type}`)
  }
}

/** Undoes `a[b]=1`, `t[]=1`, `t[0]=1` and `t=1&t=2`. */
function fromForm(form: FormData): Values {
  let values: Values = {}
  for (const name of new Set(form.keys())) {
    const all = form.getAll(name)
    const path = name.replace(/\[\]$/, '').replace(/\[(.*?)\]/g, '.$1')
    values = withPath(values, path, all.length > 1 || name.endsWith('[]') ? all : all[0])
  }
  const withArrays = (node: unknown): unknown => {
    if (!isObject(node) || node instanceof Blob) return node
    const entries = Object.entries(node).map(([key, child]) => [key, withArrays(child)] as const)
    const isList = entries.length > 0 && entries.every(([key], index) => key === String(index))
    return isList ? entries.map(([, child]) => child) : Object.fromEntries(entries)
  }
  return withArrays(values) as Values
}

export function unwrapped({ wrap }: Operation, body: unknown): unknown {
  return wrap !== undefined && isObject(body) ? readPath(body, wrap) : body
}

export function enveloped(place: string | undefined, data: unknown): unknown {
  return place === undefined || data === undefined ? data : withPath({}, place, data)
}

export async function toResponse(
  format: Operation['responseFormat'],
  { status, body, headers }: Reply,
): Promise<TransportResponse> {
  const typed = (type: string, content: string | Uint8Array): TransportResponse => ({
    status,
    headers: { 'content-type': type, ...headers },
    body: content,
  })
  if (body === undefined) return { status, headers: headers ?? {} }
  if (format === 'text') return typed('text/plain; charset=utf-8', body as string)
  if (format === 'binary') return typed('application/octet-stream', body as Uint8Array)
  if (format === 'form') return typed('application/x-www-form-urlencoded', encodeQuery(body as Values))
  if (typeof format !== 'object') return typed('application/json', stringifyJson(body))
  if (!format.encode)
    throw new DefinitionError(`fakeBackend cannot write ${format.contentType}: its codec has no "encode"`)
  return typed(format.contentType, await format.encode(body))
}
