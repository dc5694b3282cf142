import { DefinitionError } from '../errors/errors.ts'
import type { ResourceModel } from '../model/api-model.ts'
import type { Operation } from '../model/operation.ts'
import type { Runner } from '../model/runner.ts'

/** What a client, a resource's client or an endpoint's function stands for. The adapters work from this. */
export interface Binding {
  readonly runner: Runner
  readonly resource?: ResourceModel
  readonly operation?: Operation
}

// From the registry, because the ESM and CommonJS builds can load side by side.
const BINDING = Symbol.for('restwright.binding')

export function bind<T extends object>(target: T, binding: Binding): T {
  return Object.defineProperty(target, BINDING, { value: binding })
}

export function bindingOf(target: object): Binding {
  const binding = (target as { [BINDING]?: Binding } | undefined)?.[BINDING]
  if (binding === undefined) throw new DefinitionError('expected a client, or a part of one')
  return binding
}
