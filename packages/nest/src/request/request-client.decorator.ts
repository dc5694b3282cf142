import { createParamDecorator, type ExecutionContext, Inject, type PipeTransform } from '@nestjs/common'
import type { AnyApi, Client } from '@restwright/core'
import { assertDefinition } from '@restwright/core/internal/gateway'
import { getApiToken } from '../inject/tokens.ts'
import { ownRequestOf } from './own-request.ts'

/** Gives a function, because the app's own pipes see the value first, and may copy or change an object. */
const OwnRequest = createParamDecorator((place: string, context: ExecutionContext) => {
  const request = ownRequestOf(context)
  assertDefinition(
    request,
    place,
    `this ${context.getType()} handler has no HTTP request; use @InjectApi(), and say who calls with $with({ context })`,
  )
  return () => request
})

/**
 * Gives a route handler or a GraphQL resolver an API's client that is bound to its request. Its calls are that
 * user's from wherever they are made: a queue, a timer or a DataLoader. `name` picks one of several clients.
 *
 * @example
 * @Get('mine')
 * mine(@RequestClient(blog) client: Client<typeof blog>) {
 *   return client.posts.list()
 * }
 */
export function RequestClient(api: AnyApi, name?: string): ParameterDecorator {
  const token = getApiToken(api, name)

  // A pipe, because a parameter's factory cannot inject.
  class RequestClientPipe implements PipeTransform<() => object> {
    constructor(@Inject(token) private readonly client: Partial<Client<AnyApi>>) {}

    transform(request: () => object): object {
      // A test's stand-in for the client may have no `$with`.
      return this.client.$with?.({ context: { request: request() } }) ?? this.client
    }
  }
  const place = `@RequestClient() for ${api.$api.name}`
  const decorate = OwnRequest(place, RequestClientPipe)
  return (target, key, index) => {
    assertDefinition(
      key !== undefined,
      place,
      "it goes on a handler's parameter; a constructor takes @InjectApi()",
    )
    decorate(target, key, index)
  }
}
