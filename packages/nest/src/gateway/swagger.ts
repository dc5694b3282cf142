import type { AnyApi } from '@restwright/core'
import { describeRoute, type ServedRoute } from '@restwright/core/internal/gateway'
import { keyOf } from './route.ts'

/** What `@nestjs/swagger` calls on a controller before it reads a route, so an app without it describes nothing. */
const FACTORY = '_OPENAPI_METADATA_FACTORY'

/** Gives each route the metadata of Swagger's decorators. What the app's own have said is kept. */
export function describeForSwagger(
  controller: { prototype: object },
  api: AnyApi,
  routes: readonly ServedRoute[],
): void {
  let isDescribed = false
  const describe = (): object => {
    if (!isDescribed)
      for (const route of routes)
        addMetadata(Reflect.get(controller.prototype, keyOf(route)) as object, api, route)
    isDescribed = true
    return {}
  }
  Object.defineProperty(controller, FACTORY, { value: describe })
}

function addMetadata(handler: object, api: AnyApi, route: ServedRoute): void {
  const { parameters, responses, requestBody, ...operation } = describeRoute(api.$api, route)
  const update = <T>(key: string, change: (own: T | undefined) => T): void =>
    Reflect.defineMetadata(
      `swagger/${key}`,
      change(Reflect.getMetadata(`swagger/${key}`, handler) as T),
      handler,
    )
  if (route.isDownload && !route.takesFiles) update('apiExcludeEndpoint', () => ({ disable: true }))
  update<readonly { name?: string; in?: string }[]>('apiParameters', (own = []) => [
    ...own,
    ...parameters.filter(
      (parameter) => !own.some(({ name, in: place }) => name === parameter.name && place === parameter.in),
    ),
  ])
  // Swagger names an operation after its handler, whose name a download shares.
  const named = route.isDownload && { operationId: `${api.$api.name}_${route.operation.name}_file` }
  update<object>('apiOperation', (own) => ({ ...operation, ...named, requestBody, ...own }))
  update<object>('apiResponse', (own) => ({ ...responses, ...own }))
}
