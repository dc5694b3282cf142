import { ParseError } from '../errors/errors.ts'
import { mediaType } from '../http/headers.ts'
import { parseJson } from '../http/json.ts'
import type { Operation } from '../model/operation.ts'
import type { ChunkReader } from '../util/async/streams.ts'
import { withPath } from '../util/data/dotted-path.ts'
import { isPlainObject } from '../util/data/objects.ts'
import { isErrorName, parseLeniently } from './error-events.ts'
import { serverSentEventsOf } from './sse.ts'
import { assertEventFits, cutShort, linesOf, textsOf } from './text.ts'

interface ReadEvent {
  /** In the API's form. */
  readonly value: unknown
  readonly text: string
  readonly name: string | undefined
}

/** Whatever is not labelled as SSE has one event to a line. */
export async function* readEvents(
  { events, responseFormat }: Operation,
  reader: ChunkReader<Uint8Array>,
  contentType: string | undefined,
  limit: number,
): AsyncGenerator<ReadEvent> {
  const { endMark, eventName, frames } = events!
  const mark = endMark ?? '[DONE]'
  const type = mediaType(contentType)
  if (type === 'text/html') throw new ParseError('the answer is an HTML page, not a stream of events')
  const texts = textsOf(reader, contentType)
  const raw = type === 'text/event-stream' ? serverSentEventsOf(texts, limit, mark) : linesOf(texts, limit)
  for await (const { data, event, id, retry, isUnfinished } of raw) {
    assertEventFits(data, limit)
    if (data.trim() === mark) return
    if (frames) {
      // Some kinds of event may hold text, beside others that hold JSON.
      const fields = { event, id, retry, data: responseFormat === 'text' ? data : parseLeniently(data) }
      const value = Object.fromEntries(Object.entries(fields).filter(([, field]) => field !== undefined))
      yield { value, text: typeof value.data === 'string' ? data : `{"data":${data}}`, name: event }
    } else if (responseFormat === 'text') yield { value: data, text: data, name: event }
    // Servers send an empty one to keep the connection open.
    else if (data.trim() !== '' || isErrorName(event)) {
      const parsed = isErrorName(event) ? parseLeniently(data) : parseEvent(data, isUnfinished)
      const value = eventName && event && isPlainObject(parsed) ? withPath(parsed, eventName, event) : parsed
      yield { value, text: data, name: event }
    }
    // Reached only where the schema declares that event.
    if (isUnfinished && isErrorName(event)) throw cutShort('inside an event')
  }
  if (endMark !== undefined) throw cutShort(`before its end mark ${endMark}`)
}

function parseEvent(data: string, isUnfinished: boolean | undefined): unknown {
  try {
    return parseJson(data)
  } catch (cause) {
    if (isUnfinished) throw cutShort('inside an event')
    throw new ParseError(`an event is not valid JSON; for events of text, set responseFormat: 'text'`, {
      cause,
    })
  }
}
