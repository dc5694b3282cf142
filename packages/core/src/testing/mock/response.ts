/** All of a mock's reply but its body. */
export interface ReplyOptions {
  /** Default: 200. */
  status?: number
  headers?: Readonly<Record<string, string | number>>
  /** Milliseconds to wait before answering. */
  delay?: number
}

/** A whole response, in the API's form. */
export interface MockResponse extends ReplyOptions {
  /** Text, bytes, a Blob and a stream go as they are, and anything else as JSON. */
  body?: unknown
}
