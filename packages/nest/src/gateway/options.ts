import type { AnyApi, ClientOptions } from '@restwright/core'
import {
  assertDefinition,
  assertKnownKeys,
  type Exposure,
  type GatewayCall,
  LIVE_OPERATION,
  type LiveOptions,
  type Operation,
  type ServedRoute,
} from '@restwright/core/internal/gateway'

/** The name of a resource, an endpoint, an operation such as `posts.delete`, or the live route. */
type RouteName<A extends AnyApi> = keyof NonNullable<ClientOptions<A>['overrides']> | typeof LIVE_OPERATION

/** The options of `Gateway`. */
export interface GatewayOptions<A extends AnyApi = AnyApi> extends Exposure<A> {
  /** The `name` of the client to use. */
  name?: string
  /** Streams invalidated paths to gateway clients that have `live: true`. */
  live?: boolean | LiveOptions
  /**
   * Method decorators, such as `UseGuards(Admin)`, by resource or operation. They apply to its route alone, so
   * `include` runs a decorated operation only if that is `includable`.
   */
  decorators?: { readonly [Name in RouteName<A>]?: readonly MethodDecorator[] }
  /** Asked after the guards, for the operation, each included relation and the read behind each live path. Anything but `true` is a 403. */
  authorize?(this: void, call: GatewayCall, request: unknown): boolean | Promise<boolean>
}

/** What a subclass of `Gateway(...)` can override. */
export interface GatewayController {
  /** Takes the place of `authorize`, for a rule that needs injected services. */
  $authorize(call: GatewayCall, request: unknown): boolean | Promise<boolean>
  /** Takes the place of `live.filter`, for a filter that needs injected services. */
  $filterLive(path: string, request: unknown): boolean | Promise<boolean>
}

type Decorators = Readonly<Record<string, readonly MethodDecorator[] | undefined>>

/** Those of its resource, and then its own. */
export function decoratorsOf(
  decorators: Decorators,
  { name, resource }: Pick<Operation, 'name' | 'resource'>,
): MethodDecorator[] {
  return [resource, name].flatMap((key) => (key && Object.hasOwn(decorators, key) && decorators[key]) || [])
}

/** A guard under a name that has no route would guard nothing. */
export function assertDecorators(
  decorators: Decorators,
  routes: readonly ServedRoute[],
  isLive: boolean,
  place: string,
): void {
  const names = new Set(routes.flatMap(({ operation: { name, resource } }) => [resource ?? name, name]))
  assertKnownKeys(decorators, [...names, ...(isLive ? [LIVE_OPERATION] : [])], `${place}: "decorators"`)
  for (const [name, list = []] of Object.entries(decorators)) {
    const isUsable = Array.isArray(list) && list.every((decorator) => typeof decorator === 'function')
    assertDefinition(isUsable, place, `"decorators" takes a list of method decorators for ${name}`)
  }
}
