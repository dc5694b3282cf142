import type { Values } from '../../entity/model.ts'
import { restoreDigits } from '../../entity/restore-digits.ts'
import { DefinitionError } from '../../errors/errors.ts'
import type { Codec } from '../../http/codec.ts'
import { parseJson, stringifyJson } from '../../http/json.ts'
import { encodeQuery } from '../../http/query.ts'
import type { Operation } from '../../model/operation.ts'
import type { TransportRequest, TransportResponse } from '../../plugins/transport.ts'
import { isStream } from '../../util/async/streams.ts'
import { readPath, withPath } from '../../util/data/dotted-path.ts'
import { isObject } from '../../util/data/objects.ts'
import { enveloped } from '../api-form/wire-form.ts'
import { bytesOf, isForm } from '../requests/body.ts'
import { Refusal } from './refusal.ts'

export interface Reply {
  readonly status: number
  readonly body?: unknown
  readonly headers?: Record<string, string>
}

export async function readBody(operation: Operation, request: TransportRequest): Promise<unknown> {
  const { bodyFormat } = operation
  const { body, headers } = request
  if (body === undefined || bodyFormat === 'binary') return body
  const type = headers['content-type'] ?? ''
  const read = (): Response => new Response(body as string, { headers: { 'content-type': type } })
  try {
    if (isForm(type)) return fromForm(await read().formData())
    if (typeof bodyFormat === 'object' && bodyFormat.decode)
      return await decodeWith(bodyFormat, operation, headers, await bytesOf(body))
    if (bodyFormat === 'ndjson') {
      const lines = new TextDecoder().decode(await bytesOf(body)).split('\n')
      return lines.filter((line) => line.trim() !== '').map(parseJson)
    }
    if (!/json/.test(type)) return body
    const text = typeof body === 'string' ? body : await read().text()
    const parsed = parseJson(text)
    // It gives each `decimal()` its digits in place.
    if (operation.body)
      restoreDigits(operation.body, unwrapped(operation, parsed), { text: () => text, place: operation.wrap })
    return parsed
  } catch {
    throw new Refusal(400, `the body is not ${type}`)
  }
}

/** A format such as XML has only text, and needs the schema to find the numbers and the lists in it. */
async function decodeWith(
  codec: Codec,
  operation: Operation,
  headers: TransportRequest['headers'],
  bytes: Uint8Array,
): Promise<unknown> {
  const { body: schema, wrap: path, kind } = operation
  const source = { headers, bytes: () => bytes, text: () => new TextDecoder().decode(bytes) }
  const fitted = await codec.decode!(source, { schema, path })
  if (kind !== 'update') return fitted
  // An absent list was read as an empty one, but an update leaves it as it is.
  const sent = unwrapped(operation, await codec.decode!(source, { path }))
  return enveloped(path, onlySent(unwrapped(operation, fitted), isObject(sent) ? sent : {}))
}

function onlySent(fitted: unknown, sent: unknown): unknown {
  if (!isObject(fitted) || !isObject(sent)) return fitted
  const entries = Object.entries(fitted).filter(([key]) => readPath(sent, key) !== undefined)
  return Object.fromEntries(entries.map(([key, value]) => [key, onlySent(value, readPath(sent, key))]))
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
  if (isStream(body)) return { status, headers: headers ?? {}, body: body as ReadableStream<Uint8Array> }
  if (format === 'text') return typed('text/plain; charset=utf-8', body as string)
  if (format === 'binary') return typed('application/octet-stream', body as Uint8Array)
  if (format === 'form') return typed('application/x-www-form-urlencoded', encodeQuery(body as Values))
  if (typeof format !== 'object') return typed('application/json', stringifyJson(body))
  if (!format.encode)
    throw new DefinitionError(`fakeBackend cannot write ${format.contentType}: its codec has no "encode"`)
  return typed(format.contentType, await format.encode(body))
}
