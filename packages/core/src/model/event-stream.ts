/**
 * The events of one answer, read as the loop asks for them. Leaving the loop ends the request.
 *
 * @example
 * for await (const chunk of await client.complete({ body })) console.log(chunk.text)
 */
export interface EventStream<Event> extends AsyncIterable<Event> {
  /** Ends the request, from outside the loop or in place of one. */
  close(): Promise<void>
}

/** How an endpoint's events are framed. */
export interface EventOptions {
  /** The data that must end the stream, such as `'[DONE]'`. A stream that ends without it was cut. */
  endMark?: string | undefined
  /** The key, in the API's names, under which an event's data gets the name from its SSE `event:` line. */
  eventName?: string | undefined
  /** `true` if `events` describes a whole server-sent event, `{ event, id, data }`, and not only its data. */
  frames?: boolean | undefined
}
