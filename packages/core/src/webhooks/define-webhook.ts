import type { AnyApi } from '../definition/api/handles.ts'
import { assertDefinition, assertKnownKeys } from '../errors/assert.ts'
import { assertSchema, type Schema } from '../schema/schema.ts'
import { isObject } from '../util/data/objects.ts'
import { compilePath, type Drop, type WebhookPath } from './paths.ts'
import type { DeliveryPart, SchemeRules, SignatureScheme } from './scheme.ts'

/** One kind of event: its payload, and the paths that it makes stale. */
export interface WebhookEvent {
  /** Reads the whole payload for the handler, which without it is given `unknown`. */
  readonly schema?: Schema
  /** Placeholders name fields as the sender spells them, since they are filled before the schema is asked. */
  readonly invalidates?: readonly WebhookPath[]
}

/** A webhook's events, by the sender's name for each. */
export type WebhookEvents = Readonly<Record<string, WebhookEvent>>

/** What `defineWebhook` takes. */
export interface WebhookConfig<A extends AnyApi, Events extends WebhookEvents> {
  /** Tells an API's webhooks apart: each runs its handlers once for a delivery. */
  readonly name: string
  readonly api: A
  readonly signature: SignatureScheme
  /** By the sender's name for each. */
  readonly events: Events
}

export interface EventModel {
  readonly name: string
  readonly schema: Schema | undefined
  readonly drops: readonly Drop[]
}

export interface WebhookModel {
  readonly place: string
  readonly rules: SchemeRules & { readonly event: DeliveryPart | string }
  readonly events: ReadonlyMap<string, EventModel>
}

/** What `defineWebhook` returns. */
export interface WebhookDefinition<
  A extends AnyApi = AnyApi,
  Events extends WebhookEvents = WebhookEvents,
> extends WebhookConfig<A, Events> {
  /** @internal */
  readonly $webhook: WebhookModel
}

/**
 * Declares the events that an API sends, and what each makes stale. It holds no secret.
 *
 * @example
 * const blogWebhook = defineWebhook({
 *   name: 'posts',
 *   api: blog,
 *   signature: signatures.standard(),
 *   events: { 'post.updated': { schema: PostEvent, invalidates: ['/posts/{data.id}'] } },
 * })
 */
export function defineWebhook<A extends AnyApi, Events extends WebhookEvents>(
  config: WebhookConfig<A, Events>,
): WebhookDefinition<A, Events> {
  assertKnownKeys(config, ['name', 'api', 'signature', 'events'], 'defineWebhook()')
  const { name, api, signature, events } = config
  assertDefinition(typeof name === 'string' && name !== '', 'defineWebhook()', '"name" must be text')
  assertDefinition(api?.$api, 'defineWebhook()', '"api" must come from defineApi()')
  const place = `${api.$api.name} webhook "${name}"`
  assertDefinition(signature?.$scheme, place, '"signature" must be one such as signatures.github()')
  const entries = isObject(events) ? Object.entries(events) : []
  assertDefinition(entries.length > 0, place, '"events" must name at least one event')
  const models = new Map(entries.map(([key, event]) => [key, compileEvent(key, event, `${place}: ${key}`)]))
  const { $scheme } = signature
  const advice = 'the sender names no event, so declare only one, or give the signature an "event"'
  assertDefinition($scheme.event !== undefined || entries.length === 1, place, advice)
  const rules = { ...$scheme, event: $scheme.event ?? entries[0]![0] }
  return { ...config, $webhook: { place, rules, events: models } }
}

function compileEvent(name: string, event: WebhookEvent, place: string): EventModel {
  assertKnownKeys(event, ['schema', 'invalidates'], place)
  const { schema, invalidates = [] } = event
  if (schema !== undefined) assertSchema(schema, `${place}: "schema"`)
  assertDefinition(Array.isArray(invalidates), place, '"invalidates" must be an array of paths')
  return { name, schema, drops: invalidates.map((path: WebhookPath) => compilePath(path, place)) }
}

export function modelOf(webhook: WebhookDefinition, place: string): WebhookModel {
  assertDefinition(webhook?.$webhook, place, 'the first argument must come from defineWebhook()')
  return webhook.$webhook
}
