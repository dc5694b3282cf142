import { type ClientEvents, EVENT_NAMES } from '../call/events.ts'
import { assertOneOf } from '../errors/assert.ts'
import type { ApiMember, ApiMembers } from '../model/api-model.ts'
import type { Runner } from '../model/runner.ts'
import type { ClientSettings } from '../model/settings/call-options.ts'
import { type assertPaths, rootedTargets } from '../paths/targets.ts'
import { bind } from './binding.ts'
import { bindEndpoint } from './endpoint-client.ts'
import type { MethodParts } from './methods.ts'
import { bindResource } from './resource-client.ts'

/** Checks of what the `$` methods are given. */
export interface MethodChecks {
  readonly checkEvent?: (runner: Runner, name: string) => void
  readonly checkPaths?: typeof assertPaths
}

export function assertEventName(runner: Runner, name: string): void {
  assertOneOf(name, EVENT_NAMES, `${runner.api.name}.$on`)
}

/** The `$` methods of every client. `create` makes the client of a derived runner. */
export function commonMethods(
  runner: Runner,
  create: (derived: Runner) => object,
  checks: MethodChecks = {},
): object {
  return {
    $with: (settings: ClientSettings) => create(runner.derive(settings)),
    $invalidate: async (paths: string | readonly string[], options?: { exact?: boolean }) => {
      checks.checkPaths?.(paths)
      return runner.invalidate(rootedTargets(paths, options?.exact))
    },
    $on: (name: keyof ClientEvents, listener: () => unknown) => {
      checks.checkEvent?.(runner, name)
      return runner.events.on(name, listener)
    },
    $close: () => runner.close(),
    [Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose')]: () => runner.close(),
  }
}

/** `map` decides when a namespace's members are made. */
export function bindMember(
  runner: Runner,
  { $model, $operation: operation, $members }: ApiMember,
  parts: MethodParts,
  map: (members: ApiMembers, make: (member: ApiMember) => object) => object,
): object {
  if ($model) return bindResource(runner, $model, parts)
  if (operation) return bind(bindEndpoint(runner, operation, parts), { runner, operation })
  return map($members!, (member) => bindMember(runner, member, parts, map))
}
