export {
  defineWebhook,
  type WebhookConfig,
  type WebhookDefinition,
  type WebhookEvent,
  type WebhookEvents,
} from './webhooks/define-webhook.ts'
export { webhookHandler } from './webhooks/handler.ts'
export type { Delivery, WebhookHandlers, WebhookOptions } from './webhooks/options.ts'
export type { WebhookPath } from './webhooks/paths.ts'
export type { DeliveryPart, SignatureScheme } from './webhooks/scheme.ts'
export { type HmacOptions, signatures } from './webhooks/signatures.ts'
export { WebhookError, type WebhookFault } from './webhooks/webhook-error.ts'
