import { ConnectionError, LimitError, ParseError } from '../errors/errors.ts'
import type { ChunkReader } from '../util/async/streams.ts'
import { toBytes } from '../util/text/bytes.ts'

export function cutShort(where: string): ConnectionError {
  return new ConnectionError(`the stream was cut ${where}`)
}

export function tooLarge(limit: number): LimitError {
  return new LimitError(`an event has more than ${limit} bytes; raise limits.bodySize`)
}

export function assertEventFits(text: string, limit: number): void {
  if (text.length * 3 > limit && toBytes(text).length > limit) throw tooLarge(limit)
}

function decoderFor(contentType: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(/charset\s*=\s*["']?([\w.:-]+)/i.exec(contentType)?.[1], { fatal: true })
  } catch {
    // Labels such as "utf8mb4" name no known encoding, and stand on UTF-8 text.
    return new TextDecoder('utf-8', { fatal: true })
  }
}

/** The text of each chunk. A character may span two. */
export async function* textsOf(
  reader: ChunkReader<Uint8Array>,
  contentType: string = '',
): AsyncGenerator<string> {
  const decoder = decoderFor(contentType)
  const quick = decoder.encoding === 'utf-8' && new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })
  let isAtCharacter = false
  for (;;) {
    const { done = false, value } = await reader.next()
    const endsAtCharacter = (value?.at(-1) ?? 0x80) < 0x80
    let text: string
    try {
      // A streaming decoder takes two bytes for each character, and several times as long.
      const isWhole = quick && isAtCharacter && endsAtCharacter
      text = isWhole ? quick.decode(value) : decoder.decode(value, { stream: !done })
      isAtCharacter = endsAtCharacter
    } catch {
      throw done
        ? cutShort('inside an event')
        : new ParseError(
            'the stream is not in the charset of its Content-Type, or in UTF-8 where that names none',
          )
    }
    if (text !== '') yield text
    if (done) return
  }
}

/** One event before its data is parsed. */
export interface RawEvent {
  readonly data: string
  readonly event?: string | undefined
  readonly id?: string | undefined
  readonly retry?: number | undefined
  /** The stream ended with no line break behind it. */
  readonly isUnfinished?: boolean
}

export async function* linesOf(texts: AsyncIterable<string>, limit: number): AsyncGenerator<RawEvent> {
  let rest = ''
  for await (const text of texts) {
    const lines = text.split('\n')
    lines[0] = rest + lines[0]!
    rest = lines.pop()!
    for (const line of lines) yield { data: line.endsWith('\r') ? line.slice(0, -1) : line }
    if (rest.length > limit + 1) throw tooLarge(limit)
  }
  if (rest !== '') yield { data: rest, isUnfinished: true }
}
