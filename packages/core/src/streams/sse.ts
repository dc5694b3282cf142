import { createParser } from 'eventsource-parser'
import { isErrorName } from './error-events.ts'
import { cutShort, type RawEvent, tooLarge } from './text.ts'

/** The parser counts a line's field name as part of the event. */
const FIELD_NAME = 16

export async function* serverSentEventsOf(
  texts: AsyncIterable<string>,
  limit: number,
  endMark: string,
): AsyncGenerator<RawEvent> {
  const parsed: RawEvent[] = []
  let isTooLarge = false
  let retry: number | undefined
  const parser = createParser({
    maxBufferSize: limit + FIELD_NAME,
    onEvent(event) {
      parsed.push({ ...event, retry })
      retry = undefined
    },
    onRetry: (delay) => (retry = delay),
    // Its other complaints are of lines that the standard says to ignore.
    onError: ({ type }) => (isTooLarge ||= type === 'max-buffer-size-exceeded'),
  })
  let last = '\n'
  for await (const chunk of texts) {
    // The parser holds a final CR back until it sees whether an LF follows, which would delay the event.
    const text = last === '\r' && chunk[0] === '\n' ? chunk.slice(1) : chunk
    last = chunk.at(-1)!
    parser.feed(last === '\r' ? `${text}\n` : text)
    yield* parsed.splice(0)
    if (isTooLarge) throw tooLarge(limit)
  }
  // The parser drops an unfinished event without a word. One more line of data shows what it holds.
  const endsLine = last === '\n' || last === '\r'
  parser.feed(`${endsLine ? '' : '\n'}data:\n\n`)
  const { data, event } = parsed[0] ?? {}
  if (data === `${endMark}\n`) yield { data: endMark }
  // A server that fails may close before the blank line.
  else if (isErrorName(event)) yield { data: data!.trimEnd(), event, isUnfinished: true }
  else if (data !== '' || event !== undefined || !endsLine) throw cutShort('inside an event')
}
