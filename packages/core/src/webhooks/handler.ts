import { sha256 } from '@noble/hashes/sha2.js'
import { bindingOf } from '../client/binding.ts'
import type { Client } from '../client/create-client.ts'
import { assertDefinition } from '../errors/assert.ts'
import type { Runner } from '../model/runner.ts'
import { uniqueTargets } from '../paths/targets.ts'
import { ignore } from '../util/async/maybe-promise.ts'
import { toBytes, toHex } from '../util/text/bytes.ts'
import { parsePayload, type Payload } from './body.ts'
import { type EventModel, modelOf, type WebhookDefinition, type WebhookModel } from './define-webhook.ts'
import { runOnce } from './once.ts'
import { type Delivery, type Settings, settingsOf, type WebhookOptions } from './options.ts'
import { eventsOf, readPayload } from './payload.ts'
import { readPart } from './scheme.ts'
import { type Verified, verify } from './verify.ts'
import { statusOf, WebhookError } from './webhook-error.ts'

interface Mount {
  readonly model: WebhookModel
  readonly settings: Settings
  readonly runner: Runner
  readonly client: Delivery['client']
}

/**
 * A fetch handler that verifies each delivery, invalidates its event's paths, and runs the app's handler once.
 *
 * @example
 * export const POST = webhookHandler(blogWebhook, {
 *   client,
 *   secret: process.env.BLOG_WEBHOOK_SECRET,
 *   on: { 'post.updated': ({ data }) => search.index(data.id) },
 * })
 */
export function webhookHandler<W extends WebhookDefinition>(
  webhook: W,
  options: NoInfer<WebhookOptions<W> & { client: Client<W['api']> }>,
): (request: Request) => Promise<Response> {
  const model = modelOf(webhook, 'webhookHandler()')
  const settings = settingsOf(model, options as WebhookOptions<WebhookDefinition>)
  const client = options.client as Delivery['client']
  const runner = typeof client?.$raw === 'function' ? bindingOf(client).runner : undefined
  const isOwn = runner?.api.name === webhook.api.$api.name
  assertDefinition(runner && isOwn, model.place, '"client" must come from createClient() for the same API')
  const mount = { model, settings, runner, client }
  return async (request) => {
    if (request.method !== 'POST') return new Response(null, { status: 405, headers: { allow: 'POST' } })
    assertDefinition(
      !request.bodyUsed,
      model.place,
      'the body has been read; mount the handler before any parser',
    )
    try {
      return await receive(mount, request)
    } catch (error) {
      if (!(error instanceof WebhookError)) throw error
      report(settings, error)
      return Response.json({ error: error.reason }, { status: statusOf(error) })
    }
  }
}

async function receive(mount: Mount, request: Request): Promise<Response> {
  const { model, settings, runner, client } = mount
  const { place } = model
  const { headers } = request
  const verified = await verify(model, settings, request)
  const payload = parsePayload(verified.content, headers)
  const events = eventsOf(model, headers, payload)
  // A true delivery that cannot be read may be any of the events.
  await invalidate(mount, payload && events ? events : undefined, payload)
  if (!payload) throw new WebhookError('format', `${place}: the body is neither JSON nor a form`)
  if (!events) report(settings, new WebhookError('format', `${place}: the delivery names no event`))
  const { id, identity } = identify(model, verified, headers, payload)
  let isRunning = false
  for (const event of events ?? []) {
    const handler = settings.handlers.get(event.name)
    if (!handler) {
      await readPayload(place, event, payload).catch((error: WebhookError) => report(settings, error))
      continue
    }
    const key = `webhook:1:${digest(toBytes(JSON.stringify([place, runner.name, event.name, identity])))}`
    const state = await runOnce(runner, key, settings.remember, async () => {
      const value = await readPayload(place, event, payload)
      try {
        await handler(value, { id, headers, client })
      } catch (cause) {
        throw new WebhookError('handler', `${place}: the handler of ${event.name} failed`, { cause })
      }
    })
    isRunning ||= state === 'running'
  }
  // The first run may yet fail, so its repeat must not be acknowledged.
  if (isRunning) return Response.json({ error: 'running' }, { status: 503, headers: { 'retry-after': '30' } })
  return new Response(null, { status: 204 })
}

async function invalidate(
  { model, runner }: Mount,
  events: readonly EventModel[] | undefined,
  payload: Payload | undefined,
): Promise<void> {
  const drops = (events ?? [...model.events.values()]).flatMap((event) => event.drops)
  const targets = uniqueTargets(drops.flatMap((drop) => drop(events && payload?.value)))
  if (targets.length === 0) return
  await runner.invalidate(targets).catch((cause: unknown) => {
    throw new WebhookError('client', `${model.place}: the client could not invalidate`, { cause })
  })
}

/** An id outside the signature counts only with the body, or a replay under a later id would silence that delivery. */
function identify(
  { rules }: WebhookModel,
  verified: Verified,
  headers: Headers,
  { value }: Payload,
): { id: string | undefined; identity: unknown } {
  const id = verified.id ?? (rules.id === 'body' ? undefined : readPart(rules.id, headers, value))
  const isSigned = id && (verified.id !== undefined || (rules.id !== 'body' && 'field' in rules.id))
  return { id, identity: isSigned ? id : [id, digest(verified.content)] }
}

function digest(bytes: Uint8Array): string {
  return toHex(sha256(bytes))
}

/** A faulty listener changes no answer. */
function report({ onError }: Settings, error: WebhookError): void {
  new Promise((resolve) => resolve(onError(error))).catch(ignore)
}
