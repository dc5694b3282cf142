import { assertDefinition } from '../../errors/assert.ts'
import { memberAt } from '../../model/api-model.ts'
import { CRUD, type CrudName } from '../../model/operation.ts'
import type { Page, PageOptions } from '../../model/pagination.ts'
import { isObject, mapValues } from '../../util/data/objects.ts'
import type { EndpointInput, ItemOf } from '../routes/call-types.ts'
import { endpoint, type Endpoint, type EndpointConfig } from '../routes/endpoint.ts'
import { namespace, type Namespace, type NamespaceMember } from '../routes/namespace.ts'
import { resource, type Resource } from '../routes/resource.ts'
import type { RouteTypes } from '../routes/route-types.ts'
import type { Api } from './api.ts'
import { defineApi } from './define-api.ts'
import type { AnyApi, TypesOf } from './handles.ts'
import type { OperationName } from './names.ts'

/** Options that take the place of an operation's own. A stream or a job is another kind of call, so it takes a new endpoint. */
export type Amendment = Partial<Omit<EndpointConfig, 'events' | 'job'>> & { events?: never; job?: never }

type Amendments = Readonly<Record<string, Amendment | undefined>>

type Or<Change, Key, Otherwise> = Key extends keyof Change ? Change[Key] : Otherwise

type AmendedEndpoint<Input, Output, Errors, Change, Types = RouteTypes<Change, 'endpoint'>> = Endpoint<
  Omit<Input, keyof Types & ('query' | 'body' | 'headers')> &
    EndpointInput<never, Or<Types, 'query', never>, Or<Types, 'body', never>> &
    Or<Types, 'headers', unknown> &
    ('pagination' extends keyof Change ? PageOptions : unknown),
  'pagination' extends keyof Change
    ? Page<ItemOf<Or<Types, 'response', Output extends Page<infer Item> ? Item : Output>>>
    : 'response' extends keyof Types
      ? 'after' extends keyof Input
        ? Page<ItemOf<Or<Types, 'response', never>>>
        : Or<Types, 'response', never>
      : Output,
  Or<Types, 'errors', Errors>
>

type AmendedRoutes<Given, Changes, Name extends string> = {
  [Kind in CrudName | 'all']: `${Name}.${Kind}` extends keyof Changes
    ? RouteTypes<Changes[`${Name}.${Kind}`], Kind> extends infer Types
      ? Omit<Or<Given, Kind, {}>, keyof Types> & Types
      : never
    : Or<Given, Kind, {}>
}

type AmendedMember<Member, Changes, Name extends string> = [
  Extract<keyof Changes, Name | `${Name}.${string}`>,
] extends [never]
  ? Member
  : Member extends Endpoint<infer Input, infer Output, infer Errors>
    ? AmendedEndpoint<Input, Output, Errors, Changes[Name & keyof Changes]>
    : Member extends Namespace<infer Members>
      ? Namespace<Amended<Members, Changes, `${Name}.`>>
      : Member extends Resource<
            infer E,
            infer Params,
            infer Query,
            infer Only,
            infer Actions,
            infer Scopes,
            infer Given
          >
        ? Resource<
            E,
            Params,
            Query,
            Only,
            Amended<Actions, Changes, `${Name}.`>,
            Scopes,
            AmendedRoutes<Given, Changes, Name>
          >
        : Member extends () => infer Deferred
          ? AmendedMember<Deferred, Changes, Name>
          : never

type Amended<Members, Changes, Prefix extends string = ''> = {
  [Name in keyof Members]: AmendedMember<Members[Name], Changes, `${Prefix}${Name & string}`>
}

/**
 * A copy of a definition in which some operations have other options, such as a `response` that an imported
 * description got wrong. The original stays as it is.
 *
 * @example
 * const api = amendApi(forge, { 'repos.search': { response: Repo, pagination: paginate.link() } })
 */
export function amendApi<
  A extends AnyApi,
  Changes extends { readonly [Name in OperationName<A>]?: Amendment },
>(
  api: A,
  changes: Changes & NoInfer<Record<Exclude<keyof Changes, OperationName<A>>, never>>,
): Api<
  Extract<Amended<TypesOf<A>['resources'], Changes>, Record<string, Resource>>,
  Amended<TypesOf<A>['endpoints'], Changes>,
  TypesOf<A>['relations']
> {
  const config = (api as { $config?: Parameters<typeof defineApi>[0] } | undefined)?.$config
  assertDefinition(
    config && isObject(changes),
    'amendApi()',
    'expected an API from defineApi(), and changes by operation',
  )
  for (const name of Object.keys(changes))
    assertDefinition(
      memberAt(api.$api, name)?.$operation,
      `amendApi(${config.name})`,
      `"${name}" is not an operation`,
    )
  const [resources, endpoints] = [config.resources, config.endpoints].map((members = {}) =>
    amendAll(members, changes, ''),
  )
  const amended: unknown = defineApi({ ...config, resources: resources as Record<string, never>, endpoints })
  return amended as never
}

function amendAll(
  members: Readonly<Record<string, NamespaceMember>>,
  changes: Amendments,
  prefix: string,
): Record<string, NamespaceMember> {
  return mapValues(members, (given, key) => {
    const name = prefix + key
    if (!Object.keys(changes).some((target) => `${target}.`.startsWith(`${name}.`))) return given
    const member = typeof given === 'function' ? given() : given
    if ('$namespace' in member) return namespace(amendAll(member.$namespace, changes, `${name}.`))
    if ('$endpoint' in member) return { ...member, ...endpoint({ ...member.$endpoint, ...changes[name] }) }
    const { routes = {}, actions = {} } = member.$resource
    const amended = CRUD.filter((kind) => changes[`${name}.${kind}`] && !Object.hasOwn(actions, kind))
    return resource({
      ...member.$resource,
      routes: {
        ...routes,
        ...Object.fromEntries(
          amended.map((kind) => [kind, { ...routes[kind], ...changes[`${name}.${kind}`] }]),
        ),
      },
      actions: amendAll(actions, changes, `${name}.`),
    } as never)
  })
}
