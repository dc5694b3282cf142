import type { ArgumentsHost } from '@nestjs/common'

interface GraphQlContext {
  readonly req?: { readonly headers?: object }
}

/** The request in a handler's or a resolver's own arguments. Nest's GraphQL drivers put it in their context as `req`. */
export function ownRequestOf(host: ArgumentsHost): object | undefined {
  const type = host.getType<string>()
  if (type === 'http') return host.switchToHttp().getRequest()
  const request = type === 'graphql' ? host.getArgByIndex<GraphQlContext | undefined>(2)?.req : undefined
  // In a subscription, `req` is something else.
  return request?.headers ? request : undefined
}
