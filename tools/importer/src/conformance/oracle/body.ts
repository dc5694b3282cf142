import type { Call } from '../call.ts'
import { isObject, type Json } from '../description.ts'
import { type Fault, fault, shown } from '../fault.ts'
import type { Received } from '../loopback.ts'
import type { Judge } from '../samples/judge.ts'
import { FILE_MARK } from '../samples/scalars.ts'
import { covers, kindOf, type Media } from './media.ts'
import { comparePairs, isNested, type Pair, pairsOf } from './styles.ts'
import { difference } from './values.ts'

function parsed(text: string): Json {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** A body without the values that paging put into it. */
function unpaged(sent: Json, expected: Json, call: Call): Json {
  if (!isObject(sent)) return sent
  const entries = Object.entries(sent).flatMap(([key, value]) => {
    if (expected?.[key] === undefined && call.pagingNames.has(key)) return []
    return [[key, unpaged(value, expected?.[key], call)]]
  })
  return Object.fromEntries(entries)
}

function compareJson(sent: Json, expected: Json, call: Call): Fault[] {
  const found = difference(expected, call.pagingNames.size > 0 ? unpaged(sent, expected, call) : sent)
  return found ? [fault('body', `a value is ${found.kind}`, found.detail)] : []
}

/** Without a `style` or `explode`, a form's object is JSON in 3.0.4 and 3.1.1, and exploded in earlier wordings. */
function fieldPairs(name: string, value: Json, media: Media, sent: [string, string][]): Pair[] {
  const encoding = media.node.encoding?.[name] ?? {}
  const isStyled = encoding.style !== undefined || encoding.explode !== undefined
  const isJson = /json/.test(encoding.contentType) && typeof value !== 'string'
  const hasObjects = isObject(value) || (Array.isArray(value) && value.some(isNested))
  if (isStyled || (!isJson && !hasObjects)) return pairsOf(name, value, encoding)
  const parts = sent.filter(([key]) => key === name)
  if (parts.length === 0 && !isJson && media.kind === 'form') return pairsOf(name, value, encoding)
  // An array is one JSON part, or one part for each item.
  const isWhole =
    !Array.isArray(value) || (parts.length === 1 && difference(value, parsed(parts[0]![1])) === undefined)
  return (isWhole ? [value] : value).map((own: Json) => ({ name, value: own, form: 'json' }))
}

async function partsOf({ headers, body }: Received): Promise<[string, string][]> {
  const init = { headers: { 'content-type': headers['content-type']! } }
  const parts = [...(await new Response(new Uint8Array(body), init).formData())]
  return Promise.all(
    parts.map(async ([name, part]): Promise<[string, string]> => {
      if (typeof part !== 'string') return [name, await part.text()]
      return [name, part.startsWith(FILE_MARK) ? 'a field in place of a file' : part]
    }),
  )
}

export async function checkBody(
  offered: readonly Media[],
  call: Call,
  received: Received,
  judge: Judge,
): Promise<Fault[]> {
  const text = received.body.toString()
  if (!call.body) {
    const isEmpty =
      text === '' || (call.pagingNames.size > 0 && !difference({}, unpaged(parsed(text), {}, call)))
    return isEmpty ? [] : [fault('body', 'a body that was not given is sent', text)]
  }
  const { value, whole } = call.body
  const type = received.headers['content-type']
  if (type === undefined) return [fault('body', text ? 'it has no media type' : 'it is not sent')]
  // A key that is no media type, such as "json", cannot be sent.
  const matching = offered.filter((own) => covers(own.type, type) || !own.type.includes('/'))
  const media = matching.includes(call.body.media) ? call.body.media : matching[0]
  if (!media) return [fault('body', 'its media type is not declared', `${type}, not ${call.body.media.type}`)]
  if (media !== call.body.media && !judge.fits(media.schema, whole))
    return [fault('body', "it does not match its media type's schema", type)]
  const kind = call.body.isOpaque ? 'other' : kindOf(type)
  if (kind === 'json') return compareJson(parsed(text), value, call)
  if (kind === 'lines') return compareJson(text.trim().split('\n').map(parsed), value, call)
  if (kind === 'other' || kind === 'events' || !isObject(value))
    return text === value
      ? []
      : [fault('body', 'its content is changed', `${shown(text)}, not ${shown(value)}`)]
  const sent = kind === 'form' ? [...new URLSearchParams(text)] : await partsOf(received)
  const expected = Object.entries(value).flatMap(([name, own]) => fieldPairs(name, own, media, sent))
  return comparePairs('body', expected, sent, (name) => call.pagingNames.has(name))
}
