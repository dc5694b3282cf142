import { type ClientEvents, EVENT_NAMES } from '../call/events.ts'
import type { AnyApi, ApiResource, TypesOf } from '../definition/api/handles.ts'
import { assertKnownKeys } from '../errors/assert.ts'
import type { ApiModel } from '../model/api-model.ts'
import type { Runner } from '../model/runner.ts'
import type { ClientSettings } from '../model/settings/call-options.ts'
import { toTargets } from '../paths/targets.ts'
import { bind, bindingOf } from './binding.ts'
import { bindEndpoint, type EndpointClients } from './endpoint-client.ts'
import { bindResource, type ResourceClient } from './resource-client.ts'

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

/** A client's resources and endpoints. */
export type Members<A extends AnyApi> = {
  readonly [Name in keyof TypesOf<A>['resources'] & keyof A]: A[Name] extends ApiResource
    ? ResourceClient<A[Name]>
    : never
} & EndpointClients<TypesOf<A>['endpoints']>

/** Further `$` methods, which are given the runner of the client that they are called on. */
type ExtraMethods = Readonly<Record<string, (runner: never) => unknown>>

/** A derived client's members are made on first use, so that `$with` costs the same for an API of any size. */
export function bindClient(runner: Runner, extras: ExtraMethods = {}): object {
  const create = (own: Runner): object => bind(Object.create(prototype) as object, { runner: own })
  const members: Record<string | symbol, (runner: Runner) => unknown> = {
    ...apiMembers(runner.api),
    ...(extras as Record<string, (runner: Runner) => unknown>),
    $with: (own) => (settings: ClientSettings) => create(own.derive(settings)),
    $invalidate: (own) => async (paths: string | readonly string[], options?: { exact?: boolean }) =>
      own.invalidate(toTargets(paths, options?.exact)),
    $on: (own) => (name: keyof ClientEvents, listener: () => unknown) => {
      assertKnownKeys({ [name]: listener }, EVENT_NAMES, `${own.api.name}.$on`)
      return own.events.on(name, listener)
    },
    $close: (own) => () => own.close(),
    [Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose')]: (own) => () => own.close(),
  }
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
  // The first client is made whole, so that it can be spread and printed like a plain object.
  const client = create(runner)
  for (const key of Reflect.ownKeys(members)) Reflect.get(client, key)
  return client
}

function apiMembers({ resources, endpoints }: ApiModel): Record<string, (runner: Runner) => unknown> {
  const members: Record<string, (runner: Runner) => unknown> = {}
  for (const resource of Object.values(resources))
    members[resource.name] = (runner) => bindResource(runner, resource)
  for (const operation of Object.values(endpoints)) {
    members[operation.name] = (runner) => bind(bindEndpoint(runner, operation), { runner, operation })
  }
  return members
}
