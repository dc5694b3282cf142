import type { InjectionToken, Type } from '@nestjs/common'
import type { AnyApi, Middleware, TokenProvider, TokenSource } from '@restwright/core'
import { assertDefinition, isObject } from '@restwright/core/internal/gateway'
import { getApiToken } from '../inject/tokens.ts'
import type { Registration, RestwrightMiddleware } from './module-options.ts'

/** The options of a registration, with instances in the place of classes and clients in the place of APIs. */
export interface Injected {
  readonly tokenProvider: TokenProvider | undefined
  readonly middleware: readonly Middleware[]
  readonly related: readonly object[]
}

interface Injectables {
  /** For the module to provide. */
  readonly classes: Type[]
  readonly tokens: InjectionToken[]
  /** Takes what Nest gives for `tokens`. */
  resolve(instances: readonly unknown[]): Injected
}

/** Compiled for an old target, a class is a plain function with methods. */
export function isClass<Instance>(value: unknown, method: keyof Instance): value is Type<Instance> {
  if (typeof value !== 'function') return false
  const prototype = value.prototype as Partial<Instance> | undefined
  return prototype?.[method] !== undefined || /^class\b/.test(Function.prototype.toString.call(value))
}

/** Finds what in a registration Nest must make or look up. */
export function injectablesOf(registration: Registration<AnyApi>): Injectables {
  const { api, tokenProvider, middleware = [], related = [] } = registration
  const place = api.$api.name
  for (const [name, list] of Object.entries({ middleware, related })) {
    assertDefinition(Array.isArray(list), place, `"${name}" must be an array`)
  }
  const classes = [
    ...(isClass<TokenSource>(tokenProvider, 'getToken') ? [tokenProvider] : []),
    ...middleware.filter((entry) => isClass<RestwrightMiddleware>(entry, 'use')),
  ]
  const clients = related.map((entry) =>
    typeof entry === 'symbol' || (isObject(entry) && '$close' in entry)
      ? entry
      : getApiToken(entry as AnyApi),
  )
  const tokens = [...classes, ...clients.filter((entry) => typeof entry === 'symbol')]

  function resolve(instances: readonly unknown[]): Injected {
    const byToken = new Map<unknown, unknown>(tokens.map((token, index) => [token, instances[index]]))
    const toFunction = (entry: Middleware | Type<RestwrightMiddleware>): Middleware => {
      if (!byToken.has(entry)) return entry as Middleware
      const instance = byToken.get(entry) as RestwrightMiddleware
      assertDefinition(
        typeof instance?.use === 'function',
        place,
        `the middleware ${entry.name} has no use method`,
      )
      return (request, next) => instance.use(request, next)
    }
    return {
      tokenProvider: (byToken.get(tokenProvider) ?? tokenProvider) as TokenProvider | undefined,
      middleware: middleware.map(toFunction),
      related: clients.map((entry) => byToken.get(entry) ?? entry),
    }
  }
  return { classes, tokens, resolve }
}
