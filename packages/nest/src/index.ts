export type { GatewayCall, GatewayLimits } from '@restwright/core/internal'
export { forwardBearer } from './forward-bearer.ts'
export type { GatewayController, GatewayOptions } from './gateway-options.ts'
export { Gateway } from './gateway.ts'
export { InjectApi, InjectResource } from './inject.decorators.ts'
export { Invalidates, type InvalidatesOptions } from './invalidates.decorator.ts'
export type { LiveOptions } from './live-options.ts'
export type {
  RestwrightAsyncOptions,
  RestwrightClientOptions,
  RestwrightFeatureOptions,
  RestwrightMiddleware,
  RestwrightModuleOptions,
  RestwrightOptionsFactory,
} from './module-options.ts'
export { RequestClient } from './request-client.decorator.ts'
export { RestwrightExceptionFilter } from './restwright-exception.filter.ts'
export { RestwrightModule } from './restwright.module.ts'
export { getApiToken, getResourceToken } from './tokens.ts'
