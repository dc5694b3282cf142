import { Inject } from '@nestjs/common'
import type { AnyApi, ApiResource } from '@restwright/core'
import { getApiToken, getResourceToken } from './tokens.ts'

/**
 * Injects an API's client. `name` picks one of several.
 *
 * @example
 * constructor(@InjectApi(blog) private readonly blogApi: Client<typeof blog>) {}
 */
export function InjectApi(api: AnyApi, name?: string): PropertyDecorator & ParameterDecorator {
  return Inject(getApiToken(api, name))
}

/**
 * Injects the client of a resource that `RestwrightModule.forFeature` lists.
 *
 * @example
 * constructor(@InjectResource(blog.posts) private readonly posts: ResourceClient<typeof blog.posts>) {}
 */
export function InjectResource(resource: ApiResource, name?: string): PropertyDecorator & ParameterDecorator {
  return Inject(getResourceToken(resource, name))
}
