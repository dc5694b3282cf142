export type { GatewayCall, GatewayLimits, LiveOptions } from '@restwright/core/internal/gateway'
export { forwardBearer } from './request/forward-bearer.ts'
export type { GatewayController, GatewayOptions } from './gateway/options.ts'
export { Gateway } from './gateway/gateway.ts'
export { InjectApi, InjectResource } from './inject/inject.decorators.ts'
export { Invalidates, type InvalidatesOptions } from './cache/invalidates.decorator.ts'
export type {
  RestwrightAsyncOptions,
  RestwrightClientOptions,
  RestwrightFeatureOptions,
  RestwrightMiddleware,
  RestwrightModuleOptions,
  RestwrightOptionsFactory,
} from './module/module-options.ts'
export { RequestClient } from './request/request-client.decorator.ts'
export { RestwrightExceptionFilter } from './errors/restwright-exception.filter.ts'
export { RestwrightModule } from './module/restwright.module.ts'
export { getApiToken, getResourceToken } from './inject/tokens.ts'
export { Webhook, type WebhookAsyncOptions, type WebhookControllerOptions } from './webhooks/webhook.ts'
