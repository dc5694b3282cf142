import {
  type CallHandler,
  type ExecutionContext,
  Inject,
  type NestInterceptor,
  UseInterceptors,
} from '@nestjs/common'
import type { AnyApi, Client } from '@restwright/core'
import { assertDefinition, assertKnownKeys, pathFiller } from '@restwright/core/internal/gateway'
import { from, lastValueFrom, type Observable, toArray } from 'rxjs'
import { getApiToken } from '../inject/tokens.ts'

/** The options of `@Invalidates`. */
export interface InvalidatesOptions {
  /** The `name` of the client. */
  name?: string
  /** Drops each path alone, and not what lies under it. */
  exact?: boolean
}

/**
 * Drops cached reads once a handler has returned or thrown, before its response is sent. Placeholders are filled from
 * the route's params, and any other becomes `*`.
 *
 * @example
 * @Post('posts/:id/import')
 * @Invalidates(blog, '/posts/{id}')
 * importPost(@Param('id') id: string) {}
 */
export function Invalidates(
  api: AnyApi,
  paths: string | readonly string[],
  options: InvalidatesOptions = {},
): MethodDecorator {
  const token = getApiToken(api, options.name)
  const place = `@Invalidates() for ${api.$api.name}`
  assertKnownKeys(options, ['name', 'exact'], place)
  const fillers = [paths].flat().map((path) => toFiller(path, place))
  assertDefinition(fillers.length > 0, place, 'give at least one path')

  class InvalidatesInterceptor implements NestInterceptor {
    constructor(@Inject(token) private readonly client: Client<AnyApi>) {}

    /** Awaited and not piped: a time-out interceptor unsubscribes, while the handler goes on to write. */
    async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
      const params = paramsOf(context)
      const filled = fillers.map((fill) => fill(params))
      try {
        return from(await lastValueFrom(next.handle().pipe(toArray())))
      } finally {
        await this.client.$invalidate(filled, { exact: options.exact })
      }
    }
  }
  return UseInterceptors(InvalidatesInterceptor)
}

function toFiller(path: string, place: string): ReturnType<typeof pathFiller> {
  const isRelative = typeof path === 'string' && !/^([a-z][\w+.-]*:)?\/\//i.test(path)
  assertDefinition(isRelative, place, 'a path must be text, relative to the base URL')
  assertDefinition(!/(^|\/):\w/.test(path), place, `write the placeholders of ${path} as {name}`)
  return pathFiller(path)
}

function paramsOf(context: ExecutionContext): Record<string, unknown> {
  if (context.getType() !== 'http') return {}
  const { params = {} } = context.switchToHttp().getRequest<{ params?: object }>()
  return Object.fromEntries(Object.entries(params).filter(([, value]) => !isRespelledNumber(value)))
}

/** A pipe may read `007` as 7, and then the handler changes an item with another path. */
function isRespelledNumber(value: unknown): boolean {
  return typeof value === 'string' && !Number.isNaN(Number(value)) && !/^(0|-?[1-9]\d*)$/.test(value)
}
