import { RestwrightError } from '../errors/errors.ts'

/** A mock or a fixture has no answer for a request. It is never retried, and nothing reached the network. */
export class UnmatchedRequestError extends RestwrightError {
  protected static override readonly $name = 'UnmatchedRequestError'
  override readonly code = 'UNMATCHED_REQUEST'
  /** The routes or recorded requests that are most like it, the nearest first. */
  readonly nearest: readonly string[]

  constructor(message: string, nearest: readonly string[] = []) {
    super(nearest.length > 0 ? `${message}. Nearest:\n  ${nearest.join('\n  ')}\n` : message)
    this.nearest = nearest
  }
}

/** One of a mock's assertions does not hold. */
export class MockAssertionError extends RestwrightError {
  protected static override readonly $name = 'MockAssertionError'
  override readonly code = 'MOCK_ASSERTION'
}

/** A fixture's file cannot be read or written. */
export class FixtureError extends RestwrightError {
  protected static override readonly $name = 'FixtureError'
  override readonly code = 'FIXTURE'
  readonly file: string

  constructor(file: string, problem: string, options?: ErrorOptions) {
    super(`the fixture ${file} ${problem}`, options)
    this.file = file
  }
}
