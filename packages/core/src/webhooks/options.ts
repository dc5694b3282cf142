import type { Client } from '../client/create-client.ts'
import { assertDefinition, assertKnownKeys } from '../errors/assert.ts'
import type { Infer, Schema } from '../schema/schema.ts'
import { toArray } from '../util/data/objects.ts'
import type { WebhookDefinition, WebhookModel } from './define-webhook.ts'
import type { WebhookError } from './webhook-error.ts'

/** What a handler is told besides the payload. */
export interface Delivery<W extends WebhookDefinition = WebhookDefinition> {
  /** The sender's id, where it gives one. */
  readonly id: string | undefined
  /** The signature does not cover them. */
  readonly headers: Headers
  /** What it reads is fresh: the event's paths are invalidated already. */
  readonly client: Client<W['api']>
}

/** The app's own work, by event: `WebhookHandlers<typeof blogWebhook>`. A handler may return a `Response` for the sender. */
export type WebhookHandlers<W extends WebhookDefinition> = {
  readonly [Name in keyof W['events']]?: (
    payload: W['events'][Name] extends { readonly schema: infer S extends Schema } ? Infer<S> : unknown,
    delivery: Delivery<W>,
  ) => unknown
}

/** How an app receives a webhook: its secret, handlers and limits. */
export interface WebhookOptions<W extends WebhookDefinition> {
  /** During a rotation, the new and the old. Unset entries are skipped, but one must be set. */
  secret: string | undefined | readonly (string | undefined)[]
  on?: WebhookHandlers<W>
  /** The largest body. 1 MiB by default. */
  maxBytes?: number
  /** How far a signed time may be from now, in milliseconds. Five minutes by default. */
  tolerance?: number
  /** How long a delivery counts as handled, in milliseconds. Four days by default. */
  remember?: number
  /** How long a delivery's handlers may run before a repeat can run them again, in milliseconds. 15 minutes by default. */
  handlerTimeout?: number
  /** The public URL, or only its origin, for a sender that signs it, as Twilio does. The request's own by default. */
  url?: string | undefined
  /** Hears of each refusal and failure, in place of the log. */
  onError?: (error: WebhookError) => unknown
}

export type Handler = (payload: unknown, delivery: Delivery) => unknown

export interface Settings {
  readonly keys: readonly Uint8Array[]
  readonly handlers: ReadonlyMap<string, Handler | undefined>
  readonly maxBytes: number
  readonly tolerance: number
  readonly remember: number
  readonly handlerTimeout: number
  readonly url: URL | undefined
  readonly onError: (error: WebhookError) => unknown
}

/** Past the three days for which Stripe repeats a delivery. */
const FOUR_DAYS = 4 * 24 * 3_600_000

export function settingsOf(model: WebhookModel, options: WebhookOptions<WebhookDefinition>): Settings {
  const { place } = model
  assertKnownKeys(
    options,
    ['client', 'secret', 'on', 'maxBytes', 'tolerance', 'remember', 'handlerTimeout', 'url', 'onError'],
    place,
  )
  const { on = {}, maxBytes = 2 ** 20, tolerance = 300_000, remember = FOUR_DAYS, onError = log } = options
  const { handlerTimeout = 15 * 60_000 } = options
  assertKnownKeys(on, [...model.events.keys()], `${place}: on`)
  for (const [name, value] of [...Object.entries(on), ['onError', onError] as const])
    assertDefinition(
      value === undefined || typeof value === 'function',
      place,
      `"${name}" must be a function`,
    )
  for (const [name, value] of Object.entries({ maxBytes, tolerance, remember, handlerTimeout }))
    assertDefinition(typeof value === 'number' && value > 0, place, `"${name}" must be a number above 0`)
  // By name, so that the methods of a class count too.
  const handlers = new Map<string, Handler | undefined>()
  for (const name of model.events.keys()) {
    const isInherited = name in Object.prototype && !Object.hasOwn(on, name)
    handlers.set(name, isInherited ? undefined : on[name]?.bind(on))
  }
  const url = options.url === undefined ? undefined : parsePublicUrl(options.url, place)
  const keys = keysOf(model, options.secret)
  return { keys, handlers, maxBytes, tolerance, remember, handlerTimeout, url, onError }
}

export function parsePublicUrl(url: unknown, place: string): URL {
  const isValid = typeof url === 'string' && /^https?:\/\//i.test(url) && URL.canParse(url)
  assertDefinition(isValid, place, '"url" must be an absolute http or https URL')
  return new URL(url)
}

export function keysOf({ place, rules }: WebhookModel, secret: unknown): Uint8Array[] {
  const secrets = toArray(secret).filter((entry) => entry !== undefined && entry !== '')
  assertDefinition(secrets.length > 0, place, '"secret" is not set')
  return secrets.map((entry) => {
    assertDefinition(typeof entry === 'string' && entry.trim() !== '', place, '"secret" must be text')
    const key = rules.key(entry)
    assertDefinition(key?.length, place, '"secret" must be base64, after an optional "whsec_"')
    return key
  })
}

function log({ message, cause }: WebhookError): void {
  if (cause === undefined) console.warn(message)
  else console.error(message, cause)
}
