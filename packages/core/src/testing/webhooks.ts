import { assertDefinition, assertKnownKeys } from '../errors/assert.ts'
import { stringifyJson } from '../http/json.ts'
import { readPath, withPath } from '../util/data/dotted-path.ts'
import { isObject, toArray } from '../util/data/objects.ts'
import { toBytes } from '../util/text/bytes.ts'
import { randomUuid } from '../util/text/random.ts'
import { modelOf, type WebhookDefinition } from '../webhooks/define-webhook.ts'
import { keysOf, parsePublicUrl } from '../webhooks/options.ts'
import { type DeliveryPart, sign } from '../webhooks/scheme.ts'

/** The options of `signDelivery`. */
export interface DeliveryOptions<W extends WebhookDefinition = WebhookDefinition> {
  /** Several give several signatures, where the sender would send them. */
  secret: string | readonly string[]
  event: (keyof W['events'] & string) | (string & {})
  /** As the sender spells it. The event and the id are added where it lacks them. Text is sent as it is. */
  payload: unknown
  /** A new one by default. */
  id?: string
  /** The time of signing. Now by default. */
  at?: Date
  /** Sends a form with the JSON in its `payload` field, as GitHub and Gitea can. */
  form?: boolean
  /** Where the delivery goes, for a sender that signs the URL, as Twilio does. Its payload is sent as a form's fields. */
  url?: string
}

/** Fits `fetch` and `new Request` as their second argument. */
export interface SignedDelivery {
  method: 'POST'
  headers: Record<string, string>
  body: string
}

/**
 * A delivery as the webhook's sender would sign it.
 *
 * @example
 * const delivery = signDelivery(blogWebhook, { secret, event: 'post.updated', payload: { data: { id: 7 } } })
 * await fetch(`${url}/webhooks/blog`, delivery)
 */
export function signDelivery<W extends WebhookDefinition>(
  webhook: W,
  options: DeliveryOptions<NoInfer<W>>,
): SignedDelivery {
  const model = modelOf(webhook, 'signDelivery()')
  assertKnownKeys(options, ['secret', 'event', 'payload', 'id', 'at', 'form', 'url'], 'signDelivery()')
  const { event, id = randomUuid(), at = new Date(), form = false } = options
  assertDefinition(typeof event === 'string', 'signDelivery()', '"event" must be text')
  const { rules } = model
  const headers: Record<string, string> = {
    'content-type': form || rules.messages ? 'application/x-www-form-urlencoded' : 'application/json',
  }
  let { payload = {} } = options
  const put = (part: DeliveryPart | string, value: string | undefined): void => {
    if (typeof part === 'string' || value === undefined) return
    if ('header' in part) headers[part.header] = value
    else if (isObject(payload) && readPath(payload, part.field) === undefined)
      payload = withPath(payload, part.field, value)
  }
  const [name, action] = rules.hasActions ? event.split('.') : [event]
  put(rules.event, name)
  put({ field: 'action' }, action)
  put(rules.id, id)
  const json = typeof payload === 'string' ? payload : stringifyJson(payload)
  const body = rules.messages ? toForm(payload) : form ? toForm({ payload: json }) : json
  const stamp = { id, time: String(Math.floor(at.getTime() / 1000)) }
  const bytes = toBytes(rules.signsFormField ? json : body)
  const [content] = rules.messages?.(
    parsePublicUrl(options.url, 'signDelivery()'),
    new Headers(headers),
    bytes,
  ) ?? [bytes]
  assertDefinition(content, 'signDelivery()', '"payload" must be a form, or match the "bodySHA256" of "url"')
  const signatures = keysOf(model, options.secret).map((key) => sign(rules, key, stamp, content))
  return { method: 'POST', headers: { ...headers, ...rules.write(stamp, signatures) }, body }
}

function toForm(payload: unknown): string {
  if (typeof payload === 'string') return payload
  const fields = Object.entries(payload as object).flatMap(([name, values]) =>
    toArray<unknown>(values).map((value) => [name, typeof value === 'string' ? value : stringifyJson(value)]),
  )
  return new URLSearchParams(fields).toString()
}
