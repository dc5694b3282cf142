import { closingOf } from '../call/closing.ts'
import type { Emitter } from '../call/events.ts'
import type { AnyApi } from '../definition/api/handles.ts'
import { assertDefinition } from '../errors/assert.ts'
import { DefinitionError, InputError, locate } from '../errors/errors.ts'
import type { ApiResponse } from '../http/response.ts'
import type { ApiModel } from '../model/api-model.ts'
import { withHeadersAsText } from '../model/input/styled-parameters.ts'
import type { JobHost, RunJob } from '../model/job-host.ts'
import type { Operation, OperationInput } from '../model/operation.ts'
import type { Runner } from '../model/runner.ts'
import type { ClientSettings } from '../model/settings/call-options.ts'
import { assertCallSetting, assertOptions } from '../model/settings/rules.ts'
import type { PathTarget } from '../paths/targets.ts'
import type { Peers } from '../plugins/coordinator.ts'
import { after } from '../util/async/maybe-promise.ts'
import { definitionSite, execute, type ExecuteOptions, invalidate } from './execute.ts'
import { createPlan } from './plan.ts'
import { rawOperation } from './raw-operation.ts'
import { parseUrl } from './request/address.ts'
import { withEarlierForm } from './request/earlier-form.ts'
import type { ClientOptions, RawRequest } from './setup/client-options.ts'
import { CLIENT_RULES } from './setup/client-rules.ts'
import { createShared, type Shared } from './setup/client-state.ts'
import type { Plan } from './setup/operation-plan.ts'
import { executeStream } from './streams/execute-stream.ts'
import { hold } from './streams/hold.ts'

export function createDirectRunner(api: AnyApi, options: ClientOptions): DirectRunner {
  assertDefinition(api?.$api, 'createClient()', 'the first argument must come from defineApi()')
  return new DirectRunner(createShared(api.$api, options), [])
}

/** Runs operations against the API itself. */
export class DirectRunner implements Runner {
  readonly api: ApiModel
  readonly name: string | undefined
  readonly events: Emitter
  readonly #shared: Shared
  readonly #derived: readonly ClientSettings[]
  readonly #plans = new WeakMap<Operation, Plan>()

  constructor(shared: Shared, derived: readonly ClientSettings[]) {
    this.api = shared.api
    this.name = shared.name
    this.events = shared.events
    this.#shared = shared
    this.#derived = derived
  }

  /** The other instances, where the client has a coordinator. */
  get peers(): Peers | undefined {
    return this.#shared.peers
  }

  /** Makes `close` wait for a task, which can make calls until it ends. Returns the release. */
  keepOpen(untilEnded: () => Promise<void>): () => void {
    return this.#shared.inFlight.keepOpen(untilEnded)
  }

  run(operation: Operation, givenInput: OperationInput, givenOptions: ExecuteOptions): Promise<ApiResponse> {
    try {
      const input = withHeadersAsText(operation, givenInput)
      const options = withHeadersAsText(operation, givenOptions)
      const plan = this.#planFor(operation, options)
      if (operation.events && !options.stream) return executeStream(plan, input, options)
      if (operation.job && !options.stream)
        return (operation.job.$run as RunJob)(this.#jobHost(plan), operation, input, options)
      if (operation.kind !== 'update' && operation.kind !== 'replace') return execute(plan, input, options)
      const completed = withEarlierForm(this, operation, input, options)
      return Promise.resolve(after(completed, (whole) => execute(plan, whole, options)))
    } catch (error) {
      const typed = error instanceof DefinitionError ? new InputError(error.message) : error
      return Promise.reject(locate(typed, definitionSite({ operation, base: this.#shared.base })))
    }
  }

  planOf(operation: Operation): Plan {
    return this.#planFor(operation, {})
  }

  async raw(request: RawRequest): Promise<ApiResponse> {
    let operation: Operation
    try {
      operation = rawOperation(this.#shared, request ?? {})
    } catch (error) {
      const { name: api } = this.api
      throw locate(error, {
        api,
        operation: '$raw',
        method: request?.method ?? 'GET',
        url: this.#shared.base.prefix,
      })
    }
    return this.run(operation, request, request)
  }

  async invalidate(targets: readonly PathTarget[]): Promise<void> {
    // Counted as a call, so that closing does not cut it off from the store and the other instances.
    const { inFlight } = this.#shared
    try {
      inFlight.enter()
      await invalidate(this.#shared, targets)
    } finally {
      inFlight.leave()
    }
  }

  derive(settings: ClientSettings): DirectRunner {
    assertOptions(settings, CLIENT_RULES, `${this.api.name}.$with`)
    return new DirectRunner(this.#shared, [...this.#derived, settings])
  }

  async close(): Promise<void> {
    // `await using` on a derived client must not take the pool from all the others.
    if (this.#derived.length > 0) return
    const { inFlight, cache, transport, peers } = this.#shared
    const draining = inFlight.drain()
    if (draining) await draining
    closingOf(inFlight).cancel(undefined)
    // The peers last: the transport waits for a token's renewal, which holds a lock.
    await inFlight.close(async () => Promise.all([cache.close(), transport.close?.()]).finally(peers?.close))
  }

  #jobHost({ shared, settings, base, operation: start }: Plan): JobHost {
    return {
      api: this.api,
      home: parseUrl(start.template.literals[0]!, base.origin)?.origin,
      origins: shared.origins,
      deadline: settings.deadline,
      hold: (ending) => hold(shared, ending),
      send: (operation, input, options, adjust = (defaults) => defaults) => {
        // A poll is part of the job, so an empty 202 is no failure.
        const plan = { ...this.#planFor(operation, options), operation: { ...operation, job: start.job } }
        const { headers, query } = adjust({ headers: plan.headers, query: plan.settings.defaultQuery })
        return execute(
          { ...plan, headers, settings: { ...plan.settings, defaultQuery: query } },
          input,
          options,
        )
      },
    }
  }

  #planFor(operation: Operation, options: ExecuteOptions): Plan {
    const own = settingsIn(options)
    if (own || operation.kind === 'raw') return createPlan(this.#shared, operation, this.#derived, own)
    let plan = this.#plans.get(operation)
    if (plan === undefined)
      this.#plans.set(operation, (plan = createPlan(this.#shared, operation, this.#derived)))
    return plan
  }
}

const IS_SETTING = new Set(Object.keys(CLIENT_RULES))
// They are read from the call itself, which spares a plan for each key and each incoming request.
IS_SETTING.delete('idempotencyKey')
IS_SETTING.delete('context')

function settingsIn(options: ExecuteOptions): ClientSettings | undefined {
  let settings: Record<string, unknown> | undefined
  for (const key in options) {
    const value = options[key as keyof ExecuteOptions]
    if (value === undefined || !IS_SETTING.has(key)) continue
    assertCallSetting(key, value, CLIENT_RULES)
    settings ??= {}
    settings[key] = value
  }
  return settings
}
