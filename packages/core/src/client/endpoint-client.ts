import type { Endpoint } from '../definition/routes/endpoint.ts'
import type { Operation, OperationInput } from '../model/operation.ts'
import type { Page } from '../model/pagination.ts'
import type { Outcome, Runner } from '../model/runner.ts'
import type { CallOptions } from '../model/settings/call-options.ts'
import type { MethodParts } from './methods.ts'
import type { Walk, WalkOptions } from './walks/walk.ts'

/** A last argument that can be left out when none of its keys is required. */
export type OptionsArgument<Options> = {} extends Options ? [options?: Options] : [options: Options]

/** An endpoint or an action, as a function of a client. */
export interface EndpointClient<Input, Output> {
  (...input: OptionsArgument<Input & CallOptions>): Promise<Output>
  /** @internal For the type checker only. */
  readonly $types?: { readonly input: Input; readonly output: Output }
}

/**
 * An endpoint or an action with `pagination`. Calling it gives one page.
 *
 * @example
 * for await (const hit of client.search.iterate({ query: { q: 'x' } })) console.log(hit)
 */
export interface PagedEndpointClient<Input, Item, Result = Page<Item>> extends EndpointClient<Input, Result> {
  /** Fetches each page as the loop reaches it. */
  iterate(...input: OptionsArgument<Input & CallOptions & WalkOptions>): AsyncIterable<Item>
  pages(...input: OptionsArgument<Input & CallOptions & WalkOptions>): AsyncIterable<Result>
  /** The items of every page. It refuses a very long list; `iterate` does not. */
  all(...input: OptionsArgument<Input & CallOptions & WalkOptions>): Promise<Item[]>
}

export type OperationClient<Input, Output> = 'after' extends keyof Input
  ? PagedEndpointClient<Input, Output extends Page<infer Item> ? Item : never, Output>
  : EndpointClient<Input, Output>

export type EndpointClients<Endpoints> = {
  readonly [Name in keyof Endpoints]: Endpoints[Name] extends Endpoint<infer Input, infer Output>
    ? OperationClient<Input, Output>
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
  methods: MethodParts,
): (input?: OperationInput & CallOptions) => Promise<unknown> {
  const call = (input: Walk = {}): Promise<unknown> => runForData(runner, operation, input, input)
  if (!operation.pagination || operation.kind === 'list') return call
  return Object.assign(call, methods.walks?.(runner, operation))
}
