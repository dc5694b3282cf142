import type { CallOptions } from '../definition/call-options.ts'
import type { Endpoint } from '../definition/endpoint.ts'
import type { Operation, OperationInput } from '../definition/operation.ts'
import type { Outcome, Runner } from '../definition/runner.ts'

/** A last argument that can be left out when none of its keys is required. */
export type OptionsArgument<Options> = {} extends Options ? [options?: Options] : [options: Options]

/** An endpoint or an action, as a function of a client. */
export interface EndpointClient<Input, Output> {
  (...input: OptionsArgument<Input & CallOptions>): Promise<Output>
  /** For the type checker only. */
  readonly $types?: { readonly input: Input; readonly output: Output }
}

export type EndpointClients<Endpoints> = {
  readonly [Name in keyof Endpoints]: Endpoints[Name] extends Endpoint<infer Input, infer Output>
    ? EndpointClient<Input, Output>
    : never
}

function dataOf(outcome: Outcome): unknown {
  return outcome.data
}

export function runForData(
  runner: Runner,
  operation: Operation,
  input: OperationInput,
  options: CallOptions,
): Promise<unknown> {
  return runner.run(operation, input, options).then(dataOf)
}

export function bindEndpoint(
  runner: Runner,
  operation: Operation,
): (input?: OperationInput & CallOptions) => Promise<unknown> {
  return (input = {}) => runForData(runner, operation, input, input)
}
