import type { AnyApi, ApiResource } from '@restwright/core'
import { assertDefinition } from '@restwright/core/internal/gateway'

/** From the registry, because the ESM and CommonJS builds can load side by side. Nest's errors print it. */
function tokenFor(subject: readonly string[], name: string | undefined): symbol {
  const path = subject.map(encodeURIComponent).join('/')
  return Symbol.for(`restwright:${path}${name === undefined ? '' : `#${name}`}`)
}

export function clientToken(apiName: string, name: string | undefined): symbol {
  return tokenFor([apiName], name)
}

/**
 * The injection token of an API's client.
 *
 * @example
 * app.get<Client<typeof blog>>(getApiToken(blog))
 */
export function getApiToken(api: AnyApi, name?: string): symbol {
  assertDefinition(
    api?.$api,
    '@restwright/nest',
    'expected an API from defineApi(); is there an import cycle?',
  )
  return clientToken(api.$api.name, name)
}

/**
 * The injection token of a resource's client.
 *
 * @example
 * Test.createTestingModule({ imports: [AppModule] }).overrideProvider(getResourceToken(blog.posts)).useValue(fake)
 */
export function getResourceToken(resource: ApiResource, name?: string): symbol {
  assertDefinition(resource?.$model, '@restwright/nest', 'expected a resource of an API, such as blog.posts')
  return tokenFor([resource.$model.api, resource.$model.name], name)
}
