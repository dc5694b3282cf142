import { RestwrightError } from '../errors/errors.ts'

/** What the app can mend is a 5xx, so that the sender tries again. */
const STATUS = {
  size: 413,
  signature: 401,
  age: 401,
  format: 400,
  schema: 500,
  handler: 500,
  client: 503,
  lease: 503,
}

/** Why a delivery failed. */
export type WebhookFault = keyof typeof STATUS

/** A delivery was refused, or its work failed. It holds no secret or signature. */
export class WebhookError extends RestwrightError {
  protected static override readonly $name = 'WebhookError'
  override readonly code = 'WEBHOOK'
  readonly reason: WebhookFault

  constructor(reason: WebhookFault, message: string, options?: ErrorOptions) {
    super(message, options)
    this.reason = reason
  }
}

export function statusOf({ reason }: WebhookError): number {
  return STATUS[reason]
}
