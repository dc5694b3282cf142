import { ConnectionError, DefinitionError } from '../../errors/errors.ts'
import { stringifyJson } from '../../http/json.ts'
import type { Operation } from '../../model/operation.ts'
import { readerOf, toWebStream } from '../../util/async/streams.ts'
import { toBytes } from '../../util/text/bytes.ts'
import { enveloped, resultToWire } from './wire-form.ts'

/** What a test gives as a stream: an array, or a generator. */
export type Events<Event> = Iterable<Event> | AsyncIterable<Event>

/** Events in the app's form, as the API would send them. What a generator throws cuts the stream. */
export function toEventAnswer(
  { name, response, unwrap, responseFormat, events }: Operation,
  given: unknown,
): { headers: Record<string, string>; body: ReadableStream<Uint8Array> } {
  if (typeof given !== 'object' || !given || !(Symbol.iterator in given || Symbol.asyncIterator in given))
    throw new DefinitionError(`"${name}" has events, so its answer must be an array or a generator`)
  async function* chunks(): AsyncGenerator<Uint8Array> {
    try {
      for await (const event of given as Events<unknown>) {
        const wire = enveloped(unwrap, resultToWire(response!, event))
        yield frame(responseFormat === 'text' ? String(wire) : stringifyJson(wire))
      }
    } catch (cause) {
      if (cause instanceof DefinitionError) throw cause
      throw new ConnectionError(`the stream was cut by ${String(cause)}`, { cause })
    }
    if (events?.endMark !== undefined) yield frame(events.endMark)
  }
  return { headers: { 'content-type': 'text/event-stream' }, body: toWebStream(readerOf(chunks())) }
}

function frame(data: string): Uint8Array {
  return toBytes(`data: ${data.replace(/\r\n?|\n/g, '\ndata: ')}\n\n`)
}
