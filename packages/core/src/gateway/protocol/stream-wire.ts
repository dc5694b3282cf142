import type { WireError } from './wire.ts'

/** One frame to a line. An empty line is a heartbeat. */
export const STREAM_TYPE = 'application/x-ndjson'

/** Milliseconds. It keeps proxies from closing a quiet stream, and tells a browser that the line is alive. */
export const STREAM_HEARTBEAT = 15_000

/**
 * The answer for `events` or a `job`. Values are as `toWireBody` gives them. A stream has one last frame, so one
 * that ends without it was cut. A reader skips a frame that it does not know.
 */
export interface Frame {
  /** An event, or the state of a job that goes on. */
  readonly event?: object
  /** Last: the stream is whole. For a job, it holds the last state. */
  readonly end?: { readonly state?: object }
  /** Last: the state of a job that failed. */
  readonly failed?: object
  /** Last: what the gateway would have answered, had it not begun. */
  readonly error?: { readonly status: number; readonly body: WireError }
}
