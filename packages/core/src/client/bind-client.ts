import type { ClientEvents } from '../call/events.ts'
import type { AnyApi, ApiOperation, ApiResource } from '../definition/api/handles.ts'
import { assertDefinition } from '../errors/assert.ts'
import type { Runner } from '../model/runner.ts'
import { assertPaths } from '../paths/targets.ts'
import { defineLazily, mapLazily } from '../util/data/lazily.ts'
import { bind, bindingOf } from './binding.ts'
import type { OperationClient } from './endpoint-client.ts'
import { assertEventName, bindMember, commonMethods } from './members.ts'
import type { MethodParts } from './methods.ts'
import type { ResourceClient } from './resource-client.ts'

/** The `$` methods that a direct client and a gateway client share. */
export interface CommonMethods extends AsyncDisposable {
  /** Drops cached reads under these paths, and tells listeners. `*` stands for one segment. */
  $invalidate(paths: string | readonly string[], options?: { exact?: boolean }): Promise<void>
  /** Returns the unsubscriber. A client and those derived from it share their listeners. */
  $on<Name extends keyof ClientEvents>(
    event: Name,
    listener: (event: ClientEvents[Name]) => unknown,
  ): () => void
  /** Waits for the calls in flight, then frees sockets and timers. On a derived client it does nothing. */
  $close(): Promise<void>
}

/** A client's resources, endpoints and namespaces. */
export type Members<A> = {
  readonly [Name in keyof A as Name extends `$${string}` ? never : Name]: A[Name] extends ApiOperation<
    infer Input,
    infer Output
  >
    ? OperationClient<Input, Output>
    : A[Name] extends ApiResource
      ? ResourceClient<A[Name]>
      : Members<A[Name]>
}

const CHECKS = { checkEvent: assertEventName, checkPaths: assertPaths }

/** Further `$` methods, which are given the runner of the client that they are called on. */
type ExtraMethods = Readonly<Record<string, (runner: never) => unknown>>

/** A derived client's members are made on first use, so that `$with` costs the same for an API of any size. */
export function bindClient(runner: Runner, parts: MethodParts, extras: ExtraMethods = {}): object {
  const names = Object.keys(runner.api.members)
  const create = (own: Runner): object => bind(Object.create(prototype) as object, { runner: own })
  const members: Record<string | symbol, (runner: Runner) => unknown> = {
    ...Object.fromEntries(
      names.map((name) => [
        name,
        (own: Runner) => bindMember(own, runner.api.members[name]!, parts, mapLazily),
      ]),
    ),
    ...(extras as Record<string, (runner: Runner) => unknown>),
  }
  for (const key of Reflect.ownKeys(commonMethods(runner, create)))
    members[key] = (own) => Reflect.get(commonMethods(own, create, CHECKS), key) as unknown
  // A proxy rather than getters, which a test runner's `spyOn` calls without their object.
  const prototype: object = new Proxy(
    {},
    {
      has: (target, key) => key in members || key in target,
      get(target, key, client: object): unknown {
        if (client === prototype || !Object.hasOwn(members, key)) return Reflect.get(target, key, client)
        const value = members[key]!(bindingOf(client).runner)
        Reflect.defineProperty(client, key, { value, writable: true, configurable: true, enumerable: true })
        return value
      },
    },
  )
  // The first client has its members as its own, so that it can be spread like a plain object.
  const client = create(runner)
  for (const name of names) defineLazily(client, name, () => members[name]!(runner))
  for (const key of Reflect.ownKeys(members)) if (!Object.hasOwn(client, key)) Reflect.get(client, key)
  return client
}

/** Routes have the type of their definition, so the type checker lets them through. */
export function assertHasSchemas(api: AnyApi | undefined, place: string): void {
  assertDefinition(
    !api?.$api?.isRoutes,
    place,
    'this needs the definition; routes are for @restwright/core/lite',
  )
}
