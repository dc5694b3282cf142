export { forwardBearer } from './forward-bearer.ts'
export { Gateway, type GatewayOptions } from './gateway.ts'
export { InjectApi, InjectResource } from './inject.decorators.ts'
export type { LiveOptions } from './live-options.ts'
export type { GatewayController } from './live-route.ts'
export type {
  RestwrightAsyncOptions,
  RestwrightClientOptions,
  RestwrightFeatureOptions,
  RestwrightModuleOptions,
  RestwrightOptionsFactory,
} from './module-options.ts'
export { RestwrightModule } from './restwright.module.ts'
export { getApiToken, getResourceToken } from './tokens.ts'
