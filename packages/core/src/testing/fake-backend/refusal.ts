import { RestwrightError, type SchemaIssue } from '../../errors/errors.ts'

/** What the fake API says no with. It becomes a response; any other error is a mistake in the test. */
export class Refusal extends RestwrightError {
  readonly status: number
  readonly body: unknown

  constructor(status: number, message: string, body: unknown = { message }) {
    super(message)
    this.status = status
    this.body = body
  }
}

export type Problem = Pick<SchemaIssue, 'apiPath' | 'message'>

export function unprocessable(problems: readonly Problem[]): Refusal {
  const errors = problems.map(({ apiPath, message }) => ({ field: apiPath.join('.'), message }))
  return new Refusal(422, 'the values are not valid', { message: 'Validation failed', errors })
}
