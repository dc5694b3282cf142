import { written } from '../client/app-form.ts'
import { isObject, type Json } from '../description.ts'
import { type Fault, fault, shown } from '../fault.ts'
import type { Sent } from '../response.ts'
import { hasMarks, without } from '../samples/sampler.ts'
import { hasFields } from './media.ts'
import { difference, unread } from './values.ts'

/** A body split into the part at a dotted path, and the rest. */
function split(body: Json, path: string | undefined): [part: Json, rest: Json] {
  if (!path || !isObject(body)) return [body, undefined]
  const [key, ...inner] = Object.hasOwn(body, path) ? [path] : path.split('.')
  const { [key!]: value, ...rest } = body
  const [part, beside] = split(value, inner.join('.'))
  return [part, beside === undefined ? rest : { ...rest, [key!]: beside }]
}

/** What is beside the items, without the values that paging turns into `next` and `total`. */
function beyondPaging(rest: Json, names: ReadonlySet<string>): Json {
  if (!isObject(rest)) return rest
  const entries = Object.entries(rest)
    .filter(([key, value]) => isObject(value) || !names.has(key))
    .map(([key, value]) => [key, beyondPaging(value, names)])
    .filter(([, value]) => value !== undefined)
  return entries.length > 0 ? Object.fromEntries(entries) : undefined
}

function checkWritable(schema: Json, sent: Json, read: unknown): Fault[] {
  // A response lacks the write-only properties that a write may require.
  if (!schema || hasMarks('writeOnly', sent)) return []
  const { issues, value } = written(schema, read)
  if (issues)
    return [
      fault(
        'response',
        'what was read cannot be written',
        `${issues[0].path?.join('.')}: ${issues[0].message}`,
      ),
    ]
  // A read-only property may be left out, but nothing else.
  const found =
    difference(sent, value) && difference(without('readOnly', sent), without('readOnly', value, sent))
  return found ? [fault('response', `a value is ${found.kind} when it is written back`, found.detail)] : []
}

function checkOpaque(document: Json, { media, text }: Sent, result: unknown): Fault[] {
  const read = result instanceof Uint8Array ? Buffer.from(result).toString() : result
  if (read !== text) return [fault('response', 'its content is changed', `${media!.type}: ${shown(read)}`)]
  return hasFields(document, media!) ? [fault('response', 'XML or YAML is not decoded', media!.type)] : []
}

/** Whether a call's result holds all that the response did, and can be written again. */
export function checkResult(
  document: Json,
  operation: Json,
  sent: Sent,
  result: Json,
  pagingNames: ReadonlySet<string>,
): Fault[] {
  if (sent.text === undefined) return []
  if (sent.value === undefined) return checkOpaque(document, sent, result)
  const place = operation.pagination?.items ?? operation.unwrap
  // A list that names no place finds its array at run time.
  const isFound = operation.paged && place === undefined && isObject(sent.value)
  const [part, rest] = split(
    sent.value,
    isFound ? (Object.keys(sent.value).find((key) => Array.isArray(sent.value[key])) ?? 'items') : place,
  )
  const read = operation.paged ? result.items : result
  const beside = beyondPaging(rest, pagingNames)
  const found = unread(operation.paged ? (part ?? []) : part, read)
  if (found) return [fault('response', `a value is ${found.kind}`, found.detail)]
  const missed = beside && unread(beside, (operation.paged && result.meta) || {})
  if (missed) return [fault('response', 'a value beside the items is lost', missed.detail)]
  if (part === undefined || part === null) return []
  if (operation.events)
    return part.flatMap((item: Json, index: number) => checkWritable(operation.response, item, read[index]))
  const { responses } = operation
  const schema = responses
    ? (responses[sent.status] ?? responses['2xx'] ?? responses.default)
    : operation.response
  return checkWritable(schema, part, read)
}
