import { OPAQUE_TEXT } from './call.ts'
import { type Described, follow, isObject, type Json } from './description.ts'
import type { Received, Reply } from './loopback.ts'
import { concrete, type Media, mediaOf, negotiate } from './oracle/media.ts'
import type { Random } from './samples/random.ts'
import { NO_SAMPLE, type Sampler, without } from './samples/sampler.ts'

const WATCH = /; *stream=/

/** A valid response, and the value in it. */
export interface Sent extends Reply {
  readonly media?: Media | undefined
  /** For a stream, its items. Absent where there is no body, or it is opaque. */
  readonly value?: Json
  readonly problem?: 'no sample' | 'not acceptable'
}

export interface ResponsePlan {
  readonly document: Json
  readonly sampler: Sampler
  readonly random: Random
  readonly isFull: boolean
  /** Which of the successful responses to send. */
  readonly index: number
  /** Whether the caller asks for the stream, which the API may tell by other means than `Accept`. */
  readonly isStream: boolean
  readonly pagingNames: ReadonlySet<string>
  /** The dotted path of a page's items. */
  readonly itemsAt: string | undefined
}

/** Random totals, flags and links contradict each other, so the values that paging reads are made those of a last page. */
function lastPages(value: Json, { pagingNames: names, itemsAt }: ResponsePlan, url: string): Json[] {
  const edited = (edit: (own: Json) => Json, node: Json = value): Json => {
    if (!isObject(node)) return node
    const entries = Object.entries(node).map(([key, own]) => [
      key,
      (names.has(key) || (own === true ? /more|truncated|next/i : /^continuation/i).test(key)) &&
      !Array.isArray(own) &&
      (!isObject(own) || /next/i.test(key))
        ? edit(own)
        : edited(edit, own),
    ])
    return Object.fromEntries(entries.filter(([, own]) => own !== undefined))
  }
  const items = itemsAt?.split('.').reduce((node, key) => node?.[key], value)
  const count = itemsAt === undefined ? 1 : (items?.length ?? 0)
  const ended = (text: Json) => (own: Json) =>
    typeof own === 'boolean' ? false : typeof own === 'number' ? count : text
  return [undefined, null, '', url].map((text) => edited(ended(text)))
}

function frameOf(item: Json, isFrame: boolean): string {
  if (!isFrame) return `data: ${JSON.stringify(item)}\n\n`
  return `${['event', 'id', 'data'].flatMap((key) => (item[key] === undefined ? [] : `${key}: ${item[key]}\n`)).join('')}\n`
}

export function sampleResponse(operation: Described, received: Received, plan: ResponsePlan): Sent {
  const { document, sampler, random, isFull, pagingNames } = plan
  const [key, response] = operation.responses[plan.index] ?? ['200', {}]
  const status = Number(key) || 200
  const offered = mediaOf(document, response)
  if (offered.length === 0 || operation.method === 'HEAD' || status === 204 || status === 205)
    return { status }
  const { accept } = received.headers
  const isAccepted = operation.responses.some(([, own]) => negotiate(mediaOf(document, own), accept))
  if (!isAccepted) return { status, problem: 'not acceptable' }
  const streams = offered.filter(
    ({ kind, type }) => plan.isStream && (kind === 'events' || kind === 'lines' || WATCH.test(type)),
  )
  const media = negotiate(streams, accept) ?? negotiate(offered, accept) ?? negotiate(offered)!
  const reply = { status, media, type: concrete(media) }
  if (!/^(json|events|lines)$/.test(media.kind)) return { ...reply, text: OPAQUE_TEXT }
  const schema = media.node.itemSchema ?? media.schema
  const whole = sampler.sample(schema ?? {}, { random, isFull, place: 'json' })
  if (whole === NO_SAMPLE) return { status, problem: 'no sample' }
  // A watch describes the list, and sends changes to it in a form that the description does not have.
  if (media.kind === 'json' && plan.isStream && WATCH.test(media.type))
    return { ...reply, text: '', value: [] }
  if (media.kind === 'json') {
    const readable = without('writeOnly', whole)
    const last = pagingNames.size > 0 ? lastPages(readable, plan, received.origin + received.target) : []
    const value = last.find((own) => sampler.judge.fits(schema, own)) ?? readable
    return { ...reply, value, text: JSON.stringify(value) }
  }
  // A stream that is described as a whole, as text, may hold any items.
  const items: Json[] = typeof whole === 'string' ? [{ item: 1 }] : [without('writeOnly', whole)].flat()
  if (media.kind === 'lines')
    return { ...reply, value: items, text: items.map((item) => `${JSON.stringify(item)}\n`).join('') }
  const isFrame = follow(document, media.node.itemSchema)?.properties?.data !== undefined
  if (!isFrame) return { ...reply, value: items, text: items.map((item) => frameOf(item, false)).join('') }
  const { contentSchema, contentMediaType } = follow(
    document,
    follow(document, media.node.itemSchema).properties.data,
  )
  const isText = !contentSchema && !/json/.test(contentMediaType)
  const data = isText
    ? (whole.data ?? 'text')
    : sampler.sample(contentSchema ?? {}, { random, isFull, place: 'json' })
  if (data === NO_SAMPLE) return { status, problem: 'no sample' }
  const frame = Object.fromEntries(
    ['event', 'id'].flatMap((field) => (typeof whole[field] === 'string' ? [[field, whole[field]]] : [])),
  )
  return {
    ...reply,
    value: [{ ...frame, data }],
    text: frameOf({ ...frame, data: isText && typeof data === 'string' ? data : JSON.stringify(data) }, true),
  }
}
