import type { Emitter } from '../../call/events.ts'
import type { ApiOperation } from '../../definition/api/handles.ts'
import { InputError, invalidInput, locate } from '../../errors/errors.ts'
import { type ApiModel, resourceOf } from '../../model/api-model.ts'
import { type Operation, type OperationInput, siteOf } from '../../model/operation.ts'
import type { LoadableRelation, Outcome, Runner, RunOptions } from '../../model/runner.ts'
import type { ClientSettings } from '../../model/settings/call-options.ts'
import type { PathTarget } from '../../paths/targets.ts'
import type { DirectRunner } from '../../pipeline/direct-runner.ts'
import type { Links } from './context.ts'

/** The direct runner, with `include`. The relations themselves bring the code that follows them. */
export class IncludingRunner implements Runner {
  readonly api: ApiModel
  readonly name: string | undefined
  readonly events: Emitter
  readonly direct: DirectRunner
  readonly #links: Links

  constructor(direct: DirectRunner, links: Links) {
    this.api = direct.api
    this.name = direct.name
    this.events = direct.events
    this.direct = direct
    this.#links = links
  }

  /** Not a plain property, since a base URL may hold a key that a printed client must not show. */
  get links(): Links {
    return this.#links
  }

  run(operation: Operation, input: OperationInput, options: RunOptions): Promise<Outcome> {
    const include = input?.include
    if (include === undefined || (Array.isArray(include) && include.length === 0))
      return this.direct.run(operation, input, options)
    const [relation] = Object.values(resourceOf(this.api, operation)?.relations ?? {})
    if (relation && (operation.kind === 'get' || operation.kind === 'list'))
      return (relation as LoadableRelation).include(this, operation, input, options)
    const error = invalidInput('include', 'works on the list and get of a resource that has relations')
    return Promise.reject(locate(error, siteOf(operation)))
  }

  async send(handle: ApiOperation, input: OperationInput & RunOptions): Promise<Outcome> {
    const { name } = this.api
    if (handle?.$operation?.api === name) return this.run(handle.$operation, input, input)
    throw new InputError(`${name}.$send: expected an operation of this API, such as api.posts.get`)
  }

  invalidate(targets: readonly PathTarget[]): Promise<void> {
    return this.direct.invalidate(targets)
  }

  derive(settings: ClientSettings): IncludingRunner {
    return new IncludingRunner(this.direct.derive(settings), this.#links)
  }

  close(): Promise<void> {
    return this.direct.close()
  }
}
