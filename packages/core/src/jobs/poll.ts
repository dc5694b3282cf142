import type { Endpoint } from '../definition/routes/endpoint.ts'
import { assertDefinition } from '../errors/assert.ts'
import type { RunJob } from '../model/job-host.ts'
import type { Job } from '../model/job.ts'
import { assertOptions, FUNCTION, isTimeLimit, type Rules, TEXT } from '../model/settings/rules.ts'
import { type Infer, isSchema, type Schema } from '../schema/schema.ts'
import { followJob } from './follow-job.ts'
import type { LoosePolling, PollByLocation, PollByOperation } from './options.ts'

const RULES: Rules = {
  status: ['a schema, or an endpoint', (value) => isSchema(value) || (value as Endpoint | null)?.$endpoint],
  accepted: ['a schema', isSchema],
  input: FUNCTION,
  header: TEXT,
  done: FUNCTION,
  failed: FUNCTION,
  interval: ['a positive number of milliseconds', (value) => value !== false && isTimeLimit(value)],
  deadline: ['a positive number of milliseconds, or false', isTimeLimit],
}

/**
 * Makes an endpoint wait for the work that it starts. The call gives the job's last state.
 *
 * @example
 * endpoint({ method: 'POST', path: '/exports', job: poll({ status: Export, done: (job) => job.url !== null }) })
 */
export function poll<Input, State, Accepted extends Schema | undefined = undefined>(
  options: PollByOperation<Input, State, Accepted>,
): Job<State, Accepted extends Schema ? Infer<Accepted> : State>
export function poll<Status extends Schema>(
  options: PollByLocation<Status>,
): Job<Infer<Status>, Infer<Status>>
export function poll(options?: PollByLocation<undefined>): Job<undefined, undefined>
export function poll(given: object = {}): Job {
  assertOptions(given, RULES, 'poll()')
  const options = given as LoosePolling
  const { status, accepted, input, header, done, failed } = options
  const asked = isSchema(status) ? undefined : status?.$endpoint
  if (asked) {
    assertDefinition(
      input && done && !header,
      'poll()',
      'an endpoint as "status" needs "input" and "done", and no "header"',
    )
    assertDefinition(
      isSchema(asked.response),
      'poll()',
      'the endpoint in "status" must have one schema as "response"',
    )
  } else {
    assertDefinition(!input && !accepted, 'poll()', '"input" and "accepted" need an endpoint as "status"')
    assertDefinition(status || !(done ?? failed), 'poll()', '"done" and "failed" need a "status"')
  }
  const $run: RunJob = (...call) => followJob(options, ...call)
  return { $answer: accepted ?? ((asked?.response ?? status) as Schema | undefined), $run }
}
